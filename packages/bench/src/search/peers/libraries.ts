import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as orama from '@orama/orama'
import { Document } from 'flexsearch'
import MiniSearch, { type Options } from 'minisearch'
import type { Contender, Searcher } from '../contender.js'
import { batchesOf, type Dataset, type Row, textOf } from '../datasets.js'
import { TOP, typosIn } from '../queries.js'

function rowsOf(dataset: Dataset): Row[] {
  return [...batchesOf(dataset, dataset.size)].flat()
}

function miniOptions({ fields }: Dataset): Options<Row> {
  return { fields: [...fields], storeFields: ['kind', 'weight'] }
}

function miniSearcher(index: MiniSearch<Row>): Searcher {
  return {
    search({ kind, text, row }) {
      const results = index.search(text, {
        combineWith: kind === 'any' ? 'OR' : 'AND',
        prefix: (_, place, words) => place === words.length - 1,
        fuzzy: kind === 'typo' && typosIn,
        ...(kind === 'filter' && { filter: (result) => result.kind === row.kind }),
      })
      if (kind === 'sort') results.sort((a, b) => b.weight - a.weight)
      const counts = new Map<string, number>()
      if (kind === 'facets') for (const result of results) counts.set(result.kind, (counts.get(result.kind) ?? 0) + 1)
      return results.slice(0, TOP).map(({ id }) => id)
    },
    index: (row) => index.replace(row),
  }
}

export const miniSearch: Contender = {
  lacks: ['phrase'],
  async build(dataset, { folder }, timed) {
    const [index, rows] = [new MiniSearch<Row>(miniOptions(dataset)), rowsOf(dataset)]
    await timed(() => index.addAll(rows.splice(0)))
    writeFileSync(join(folder, 'index.json'), JSON.stringify(index))
    return miniSearcher(index)
  },
  async open(dataset, { folder }, timed) {
    const load = (): MiniSearch<Row> =>
      MiniSearch.loadJSON(readFileSync(join(folder, 'index.json'), 'utf8'), miniOptions(dataset))
    return miniSearcher(await timed(load))
  },
}

/** Orama takes every word as a prefix, and has no setting against it. */
export const oramaSearch: Contender = {
  lacks: ['phrase'],
  async build(dataset, _, timed) {
    const schema = { text: 'string', kind: 'enum', weight: 'number' } as const
    const db = orama.create({ schema, sort: { unsortableProperties: ['text'] } })
    // One text, since its "all words" holds within a property. It keeps "@" and "." inside words.
    const documentOf = (row: Row) => ({
      id: String(row.id),
      text: textOf(row).replace(/[@.]/g, ' '),
      kind: row.kind,
      weight: row.weight,
    })
    const documents = rowsOf(dataset).map(documentOf)
    await timed(() => orama.insertMultiple(db, documents.splice(0)))
    return {
      async search({ kind, text, row }) {
        const { hits } = await orama.search(db, {
          term: text,
          limit: TOP,
          threshold: kind === 'any' ? 1 : 0,
          ...(kind === 'typo' && { tolerance: typosIn(text) }),
          ...(kind === 'filter' && { where: { kind: { eq: row.kind } } }),
          ...(kind === 'facets' && { facets: { kind: {} } }),
          ...(kind === 'sort' && { sortBy: { property: 'weight', order: 'DESC' } }),
        })
        return hits.map(({ id }) => Number(id))
      },
      index: (row) => orama.update(db, String(row.id), documentOf(row)),
    }
  },
}

/** FlexSearch ranks by a word's place in the text, which it works out when it indexes. */
export const flexSearch: Contender = {
  lacks: ['typo', 'phrase', 'facets', 'sort'],
  async build(dataset, _, timed) {
    type Entry = { id: number; text: string; kind: string }
    const index = new Document<Entry>({
      tokenize: 'forward',
      encoder: { dedupe: false },
      document: { id: 'id', index: ['text'], tag: ['kind'] },
    })
    const entryOf = (row: Row): Entry => ({ id: row.id, text: textOf(row), kind: row.kind })
    const entries = rowsOf(dataset).map(entryOf)
    await timed(() => {
      for (const entry of entries.splice(0)) index.add(entry)
    })
    return {
      search({ kind, text, row }) {
        const tag = kind === 'filter' && { tag: { kind: row.kind } }
        return (index.search(text, { limit: TOP, suggest: kind === 'any', ...tag })[0]?.result ?? []).map(Number)
      },
      index: (row) => index.update(entryOf(row)),
    }
  },
}
