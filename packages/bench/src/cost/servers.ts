import type { Scout } from 'typeorm-scout'
import { median, timeOf } from '../measure.js'
import { judged, printHead, printRow } from '../print.js'
import { withImported } from '../setup.js'
import { onEachServer } from './clients.js'
import { Article, articles } from './model.js'

const ROWS = 20_000
const QUERIES = 1500
const WARM_UP = 500

/** The median time of a request on the bare client, and that of `keys()` for the same request as a ratio to it. */
async function compare(scout: Scout, repeat: () => Promise<unknown>): Promise<string[]> {
  const next = articles(2)
  const times = { scout: [] as number[], bare: [] as number[] }
  let answered = 0
  for (let i = 0; i < WARM_UP + QUERIES; i++) {
    const text = next().title.split(' ').slice(0, 2).join(' ')
    const runs = {
      scout: (): Promise<unknown[]> => scout.search(Article, text).where('views', '>', 100).take(10).keys(),
      bare: repeat,
    }
    // This run records the request, and warms the server's caches for both alike.
    answered += Math.sign((await runs.scout()).length)
    for (const side of i % 2 ? (['scout', 'bare'] as const) : (['bare', 'scout'] as const))
      times[side].push(await timeOf(runs[side]))
  }
  if (answered < QUERIES / 2) throw new Error(`Only ${answered} searches found anything.`)
  const bare = median(times.bare.slice(WARM_UP))
  return [`${bare.toFixed(2)} ms`, judged(median(times.scout.slice(WARM_UP)) / bare, 1.15)]
}

export function serversBenchmark(): Promise<void> {
  const rows = Array.from({ length: ROWS }, articles(1)).map((row, place) => ({ ...row, id: place + 1 }))
  printHead('Server', 'Bare client', '`keys()`', 'Import of 20,000 rows')
  return onEachServer((name, { driver, repeat }) =>
    withImported({ entity: Article, rows, driver }, async (scout, importSeconds) =>
      printRow(name, ...(await compare(scout, repeat)), `${importSeconds.toFixed(1)} s`),
    ),
  )
}
