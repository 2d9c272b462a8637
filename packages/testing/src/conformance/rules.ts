import assert from 'node:assert/strict'
import type { Builder } from '@typeorm-scout/core'
import { Product } from './entities.js'
import type { Checks, Harness } from './harness.js'

/** Fills the products. A string is a name. */
function given(h: Harness, ...rows: (string | Partial<Product>)[]): Promise<void> {
  const products = rows.map((row) => ({ name: '', sku: '', ...(typeof row === 'string' ? { name: row } : row) }))
  return h.fill(Product, products)
}

async function finds(h: Harness, search: string | Builder<Product>, ids: readonly number[]): Promise<void> {
  const builder = typeof search === 'string' ? h.scout.search(Product, search) : search
  const page = await builder.orderBy('id').paginate()
  assert.deepEqual([page.hits.map(({ key }) => key), page.total], [ids, ids.length], String(search))
}

export const ruleChecks: Checks = {
  async 'synonyms work in groups, one way, and with several words'(h) {
    await given(h, 'red sofa', 'red couch', 'an iphone', 'a phone', 'NYC map', 'New York map', 'new map', {
      name: 'blue',
      sku: 'couch',
    })
    await finds(h, 'sofa', [1, 2, 8])
    await finds(h, 'Couch red', [1, 2])
    await finds(h, h.scout.search(Product, 'sofa').searchIn('name'), [1, 2])
    await finds(h, h.scout.search(Product, 'phone').typoTolerance(0), [3, 4])
    await finds(h, h.scout.search(Product, 'iphone').typoTolerance(0), [3])
    await finds(h, 'nyc map', [5, 6])
    await finds(h, 'new york map', [5, 6])
    await finds(h, 'york map', [6])
    if (h.engine.capabilities.phrases) await finds(h, h.scout.search(Product, 'red sofa').matchPhrase(), [1])
    const [hit] = await h.scout.search(Product, 'sofa').where('id', 2).highlight('name').hits()
    assert.deepEqual(hit?.highlights, { name: 'red <mark>couch</mark>' })
  },

  async "an entity's stop words are left out, unless the text has no other"(h) {
    await given(h, 'Acme anvil', 'an anvil', 'Acme rocket')
    await finds(h, 'ACME anvil', [1, 2])
    await finds(h, 'acme', [1, 3])
  },

  async 'typo rules set the lengths, and spare fields and words'(h) {
    await given(h, 'lamp', 'table', 'wardrobes', { sku: 'widget' }, 'widget', 'shred', 'shrek')
    await finds(h, 'lamb', [])
    await finds(h, 'shrek', [7])
    await finds(h, 'widg', [4, 5])
    if (!h.engine.capabilities.typos) return
    await finds(h, 'tible', [2])
    await finds(h, 'wordrabes', [])
    await finds(h, 'wodget', [5])
  },
}
