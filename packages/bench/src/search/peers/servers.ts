import { startMeilisearch, startTypesense } from '@typeorm-scout/test-servers'
import { Meilisearch } from 'meilisearch'
import { Client as Typesense } from 'typesense'
import type { Contender } from '../contender.js'
import { batchesOf, type Row } from '../datasets.js'
import { TOP } from '../queries.js'

const PATIENT = { timeout: 3_600_000, interval: 2 }

/** The bare client. It always forgives typos. Its "any" only drops words from the end, so that kind is left out. */
export const meilisearch: Contender = {
  lacks: ['any'],
  async build(dataset, _, timed) {
    const { url, key, stop } = await startMeilisearch()
    const index = new Meilisearch({ host: url, apiKey: key }).index<Row>('entry')
    await index
      .updateSettings({
        searchableAttributes: [...dataset.fields],
        filterableAttributes: ['kind'],
        sortableAttributes: ['weight'],
        rankingRules: ['sort', 'words', 'typo', 'proximity', 'attribute', 'exactness'],
        proximityPrecision: 'byWord',
        typoTolerance: { minWordSizeForTypos: { oneTypo: 4, twoTypos: 8 } },
      })
      .waitTask(PATIENT)
    await timed(async () => {
      const tasks = []
      for (const rows of batchesOf(dataset, 250_000)) tasks.push(await index.addDocuments(rows, { primaryKey: 'id' }))
      const done = await index.tasks.waitForTasks(tasks, { ...PATIENT, interval: 200 })
      const failed = done.find(({ error }) => error)
      if (failed) throw new Error(`Meilisearch failed to index: ${failed.error?.message}`)
    })
    return {
      forgives: true,
      async search({ kind, text, row }) {
        const { hits } = await index.search(kind === 'phrase' ? `"${text}"` : text, {
          limit: TOP,
          attributesToRetrieve: ['id'],
          matchingStrategy: 'all',
          ...(kind === 'filter' && { filter: `kind = ${row.kind}` }),
          ...(kind === 'facets' && { facets: ['kind'] }),
          ...(kind === 'sort' && { sort: ['weight:desc'] }),
        })
        return hits.map(({ id }) => id)
      },
      index: (row) => index.addDocuments([row]).waitTask(PATIENT),
      close: stop,
    }
  },
}

/** The bare client, with the server's own bounds on the words that a prefix or a typo may match. It has no "any". */
export const typesense: Contender = {
  lacks: ['any'],
  async build(dataset, _, timed) {
    const { url, key, stop } = await startTypesense()
    const client = new Typesense({ nodes: [{ url }], apiKey: key, connectionTimeoutSeconds: 3600 })
    await client.collections().create({
      name: 'entry',
      token_separators: ['@', '.', '-', '/'],
      fields: [
        ...dataset.fields.map((name) => ({ name, type: 'string' as const })),
        { name: 'kind', type: 'string', facet: true },
        { name: 'weight', type: 'int32' },
      ],
    })
    const documents = client.collections<{ id: string }>('entry').documents()
    const recordOf = (row: Row): { id: string } => ({ ...row, id: String(row.id) })
    await timed(async () => {
      for (const rows of batchesOf(dataset, 50_000)) await documents.import(rows.map(recordOf), { batch_size: 5000 })
    })
    return {
      forgives: true,
      async search({ kind, text, row }) {
        const { hits = [] } = await documents.search({
          q: kind === 'phrase' ? `"${text}"` : text,
          query_by: dataset.fields.join(),
          per_page: TOP,
          include_fields: 'id',
          highlight_fields: 'none',
          drop_tokens_threshold: 0,
          min_len_2typo: 8,
          ...(kind === 'filter' && { filter_by: `kind:=${row.kind}` }),
          ...(kind === 'facets' && { facet_by: 'kind' }),
          ...(kind === 'sort' && { sort_by: 'weight:desc' }),
        })
        return hits.map(({ document }) => Number(document.id))
      },
      index: (row) => documents.upsert(recordOf(row)),
      close: stop,
    }
  },
}
