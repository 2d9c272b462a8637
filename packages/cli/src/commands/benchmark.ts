import { invalidArgument } from '@typeorm-scout/contract'
import type { RegisteredEntity } from '@typeorm-scout/core'
import { wordsOf } from '@typeorm-scout/text'
import type { Work } from '../command.js'
import { classOf, nameOf } from '../session.js'
import { count, duration, table } from '../terminal.js'

const SAMPLED_ROWS = 2000

/** Each makes a query from a row's words, and the place of one of them. */
const KINDS: Readonly<Record<string, (words: readonly string[], place: number) => string>> = {
  'one word': (words, place) => words[place] ?? '',
  'two words': (words, place) => `${words[place]} ${words[(place + 1) % words.length]}`,
  prefix: (words, place) => words[place]?.slice(0, 3) ?? '',
  typo: (words) =>
    words.reduce((longest, word) => (word.length > longest.length ? word : longest)).replace(/^(.)(.)(.)/u, '$1$3$2'),
}

/** The words of each of the first searchable rows, to make realistic queries from. */
async function sampleWords({ index: { rows } }: RegisteredEntity): Promise<string[][]> {
  const { documents } = await rows.documents((await rows.page(undefined, SAMPLED_ROWS)).rows)
  return documents.map(({ text }) => Object.values(text).flat().flatMap(wordsOf)).filter((words) => words.length > 0)
}

export const benchmark: Work<{ queries: number }> = async (session, [name = ''], { queries }) => {
  const registered = session.entity(name)
  const samples = await sampleWords(registered)
  if (samples.length === 0)
    throw invalidArgument(`${nameOf(registered)} has no searchable text to make queries from. Add rows first.`)
  const search = (text: string): Promise<unknown[]> => session.scout.search(classOf(registered), text).take(10).keys()
  // The first search opens the index, which later ones do not pay for.
  await search(samples[0]?.[0] ?? '')

  const results = []
  for (const [kind, make] of Object.entries(KINDS)) {
    const times: number[] = []
    let found = 0
    for (let i = 0; i < queries; i++) {
      session.signal.throwIfAborted()
      const words = samples[Math.floor((i * samples.length) / queries)] ?? []
      const text = make(words, i % words.length)
      const started = performance.now()
      if ((await search(text)).length > 0) found++
      times.push(performance.now() - started)
    }
    times.sort((a, b) => a - b)
    const percentile = (share: number): number => times[Math.ceil(share * times.length) - 1] ?? 0
    results.push({ kind, queries, found, p50: percentile(0.5), p95: percentile(0.95) })
  }
  const rows = results.map(({ kind, found, p50, p95 }) => [
    kind,
    `${count(found)} of ${count(queries)}`,
    duration(p50),
    duration(p95),
  ])
  return {
    data: { entity: nameOf(registered), driver: registered.index.driver, results },
    lines: [
      `${nameOf(registered)} on the ${registered.index.driver} driver, take(10).keys():`,
      ...table([['Query', 'With hits', 'p50', 'p95'], ...rows]),
    ],
  }
}
