import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { EntitySchema } from 'typeorm'
import { registerSearchable } from 'typeorm-scout'
import { withImported } from '../setup.js'

const Text = new EntitySchema<{ id: string; title: string; body: string }>({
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
  const rows = records('docs.jsonl').map(({ id, title, body }) => ({
    id: String(id),
    title: String(title ?? ''),
    body: String(body ?? ''),
  }))
  return withImported({ entity: Text, rows }, async (scout) => {
    const scores: number[] = []
    for (const { id, text } of records('queries.jsonl')) {
      const gains = judged.get(String(id))
      if (gains) scores.push(ndcg(await scout.search(Text, String(text)).matchMost().take(DEPTH).keys(), gains))
    }
    if (scores.length === 0) throw new Error(`No query of ${folder} has a relevant document in qrels.tsv.`)
    return { queries: scores.length, ndcg: scores.reduce((sum, score) => sum + score) / scores.length }
  })
}
