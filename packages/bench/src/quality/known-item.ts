import { hasMeilisearch, hasTypesense, startMeilisearch, startTypesense } from '@typeorm-scout/test-servers'
import { Meilisearch } from 'meilisearch'
import { EntitySchema } from 'typeorm'
import { registerSearchable } from 'typeorm-scout'
import { Client as Typesense } from 'typesense'
import { printHead, printLeftOut, printRow } from '../print.js'
import { seeded } from '../random.js'
import { withImported } from '../setup.js'
import { CATALOGUES, type Named } from './named-rows.js'
import { typistsOf } from './typists.js'

const TOP = 5
const QUERIES = 300
/** People look for what is well known. */
const WELL_KNOWN = 5000
const BEST_KNOWN = 300

type Find = (text: string) => Promise<readonly number[]>
type Engine = (rows: Named[], use: (find: Find) => Promise<void>) => Promise<void>

const Item = new EntitySchema<Named>({
  name: 'named',
  columns: {
    id: { type: Number, primary: true },
    name: { type: 'text' },
    about: { type: 'text' },
    popularity: { type: Number },
  },
})
registerSearchable(Item, {
  fields: { name: 10, about: 1 },
  sortable: ['popularity'],
  match: 'most',
  boostBy: 'popularity',
})

const index: Engine = (rows, use) =>
  withImported({ entity: Item, rows }, (scout) => use((text) => scout.search(Item, text).take(TOP).keys()))

// Each server has its default matching, and popularity where its own guide puts it.

const meilisearch: Engine = async (rows, use) => {
  const { url, key, stop } = await startMeilisearch()
  try {
    const named = new Meilisearch({ host: url, apiKey: key }).index<Named>('named')
    const rankingRules = ['words', 'typo', 'proximity', 'attribute', 'sort', 'exactness', 'popularity:desc']
    await named.updateSettings({ searchableAttributes: ['name', 'about'], rankingRules })
    await named.addDocuments(rows, { primaryKey: 'id' }).waitTask({ timeout: 3_600_000 })
    await use(async (text) => (await named.search(text, { limit: TOP })).hits.map(({ id }) => id))
  } finally {
    await stop()
  }
}

const typesense: Engine = async (rows, use) => {
  const { url, key, stop } = await startTypesense()
  try {
    const client = new Typesense({ nodes: [{ url }], apiKey: key, connectionTimeoutSeconds: 3600 })
    await client.collections().create({
      name: 'named',
      fields: [
        { name: 'name', type: 'string' },
        { name: 'about', type: 'string' },
        { name: 'popularity', type: 'int32' },
      ],
      default_sorting_field: 'popularity',
      token_separators: ['-', '/', '.'],
    })
    const documents = client.collections<{ id: string }>('named').documents()
    await documents.import(
      rows.map((row) => ({ ...row, id: String(row.id) })),
      { batch_size: 5000 },
    )
    await use(async (q) => {
      const { hits = [] } = await documents.search({ q, query_by: 'name,about', per_page: TOP })
      return hits.map(({ document }) => Number(document.id))
    })
  } finally {
    await stop()
  }
}

function wordsIn(name = ''): string[] {
  return name.toLowerCase().match(/[\p{L}\p{N}\p{M}]+/gu) ?? []
}

/** A person types a name that they know, badly. How often is a row of that name among the first five hits? */
export async function knownItemBenchmark(): Promise<void> {
  const engines = { index, ...(hasMeilisearch() && { meilisearch }), ...(hasTypesense() && { typesense }) }
  for (const [title, load] of Object.entries(CATALOGUES)) {
    const { rows, strayWords } = load()
    const known = rows.toSorted((a, b) => b.popularity - a.popularity).slice(0, WELL_KNOWN)
    const below = seeded(1)
    const kinds = Object.entries(typistsOf(below, strayWords)).map(([kind, type]) => {
      const queries: { name: string; text: string }[] = []
      while (queries.length < QUERIES) {
        const words = wordsIn(known[below(known.length)]?.name)
        const text = type(words)
        if (text) queries.push({ name: words.join(' '), text })
      }
      return { kind, queries }
    })
    printHead(title, ...kinds.map(({ kind }) => kind), 'Mean', 'Four letters')
    for (const [engine, open] of Object.entries(engines)) {
      await open(rows, async (find) => {
        const percent = async (queries: readonly { name: string; text: string }[]): Promise<number> => {
          let found = 0
          for (const { name, text } of queries)
            if ((await find(text)).some((id) => wordsIn(rows[id - 1]?.name).join(' ') === name)) found++
          return (100 * found) / queries.length
        }
        const shares: number[] = []
        for (const { queries } of kinds) shares.push(await percent(queries))
        const starts = known
          .slice(0, BEST_KNOWN)
          .map(({ name }) => ({ name: wordsIn(name).join(' '), text: name.slice(0, 4) }))
        const mean = shares.reduce((sum, share) => sum + share) / shares.length
        printRow(engine, ...[...shares, mean, await percent(starts)].map((share) => share.toFixed(1)))
      })
    }
  }
  if (!hasMeilisearch()) printLeftOut('Meilisearch')
  if (!hasTypesense()) printLeftOut('Typesense')
}
