import { existsSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { hasMeilisearch, startMeilisearch } from '@typeorm-scout/test-servers'
import { meilisearchEngine } from 'typeorm-scout/meilisearch'
import { rankingQuality } from './ranking.js'
import { spellingQuality } from './spelling.js'

/** Reports on each folder, by the files that it has. */
export async function quality(folders: readonly string[]): Promise<void> {
  if (folders.length === 0)
    console.log('\nQuality was left out. Give a collection: npm run bench -- quality --folder <path>')
  for (const folder of folders.map((each) => resolve(process.env.INIT_CWD ?? '.', each))) {
    const pairs = join(folder, 'pairs.tsv')
    if (existsSync(join(folder, 'qrels.tsv'))) {
      const { queries, ndcg } = await rankingQuality(folder)
      console.log(`${basename(folder)}: nDCG@10 is ${ndcg.toFixed(3)} over ${queries} queries.`)
    } else if (existsSync(pairs)) {
      const report = (engine: string, { pairs, share }: { pairs: number; share: number }): void =>
        console.log(
          `${basename(folder)}: ${engine} puts the right word first for ${(100 * share).toFixed(1)}% of ${pairs} misspellings.`,
        )
      report('index', await spellingQuality(pairs))
      if (!hasMeilisearch()) continue
      const { url, key, stop } = await startMeilisearch()
      report('meilisearch', await spellingQuality(pairs, meilisearchEngine({ host: url, apiKey: key })).finally(stop))
    } else {
      throw new Error(
        `${folder} is no collection. It needs docs.jsonl, queries.jsonl and qrels.tsv, or else pairs.tsv.`,
      )
    }
  }
}
