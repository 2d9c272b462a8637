import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { TestDatabase } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { createScout, registerSearchable } from 'typeorm-scout'

interface Text {
  id: string
  title: string
  body: string
}

const Text = new EntitySchema<Text>({
  name: 'text',
  columns: { id: { type: String, primary: true }, title: { type: 'text' }, body: { type: 'text' } },
})
registerSearchable(Text, { fields: ['title', 'body'], language: 'en' })

const DEPTH = 10

export function linesOf(file: string): string[] {
  return readFileSync(file, 'utf8')
    .replace(/^\ufeff/, '')
    .split(/\r?\n/)
    .filter((line) => line.trim() !== '')
}

/** With linear gain. `gains` has every judged document of the query. */
function ndcg(found: readonly string[], gains: ReadonlyMap<string, number>): number {
  const discounted = (list: readonly number[]): number =>
    list.slice(0, DEPTH).reduce((sum, gain, place) => sum + gain / Math.log2(place + 2), 0)
  return discounted(found.map((id) => gains.get(id) ?? 0)) / discounted([...gains.values()].sort((a, b) => b - a))
}

/** The mean nDCG@10 on a folder with `docs.jsonl`, `queries.jsonl` and `qrels.tsv`, over the queries that have a relevant document. */
export async function rankingQuality(folder: string): Promise<{ queries: number; ndcg: number }> {
  const records = (name: string): Record<string, unknown>[] =>
    linesOf(join(folder, name)).map((line) => JSON.parse(line))
  const judged = new Map<string, Map<string, number>>()
  for (const line of linesOf(join(folder, 'qrels.tsv'))) {
    const [query = '', document = '', gain] = line.trim().split(/\s+/)
    if (Number(gain) > 0) judged.set(query, (judged.get(query) ?? new Map()).set(document, Number(gain)))
  }
  const database = await TestDatabase.create('sqlite')
  const dataSource = await database.open({ entities: [Text] })
  const texts = records('docs.jsonl').map(({ id, title, body }) => ({
    id: String(id),
    title: String(title ?? ''),
    body: String(body ?? ''),
  }))
  for (let start = 0; start < texts.length; start += 500)
    await dataSource.manager.insert(Text, texts.slice(start, start + 500))
  const scout = await createScout({ dataSource, env: {} })
  try {
    await scout.import(Text)
    const scores: number[] = []
    for (const { id, text } of records('queries.jsonl')) {
      const gains = judged.get(String(id))
      if (gains) scores.push(ndcg(await scout.search(Text, String(text)).matchAny().take(DEPTH).keys(), gains))
    }
    if (scores.length === 0) throw new Error(`No query of ${folder} has a relevant document in qrels.tsv.`)
    return { queries: scores.length, ndcg: scores.reduce((sum, score) => sum + score) / scores.length }
  } finally {
    await scout.close()
    await database.drop()
  }
}
