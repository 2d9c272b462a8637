import { parse as parseLiqe } from 'liqe'
import { parse as parseKeywords } from 'search-query-parser'
import { parseSearchString, parseUrlFilters } from 'typeorm-scout/query'
import { median } from './measure.js'
import { judged, printHead, printRow } from './print.js'
import { seeded, word } from './random.js'

const QUERIES = 2000
const ROUNDS = 15
const KEYWORDS = { keywords: ['status', 'title', 'tag', 'author'] }

const PARSERS: Readonly<Record<string, (text: string) => unknown>> = {
  scout: parseSearchString,
  liqe: parseLiqe,
  'search-query-parser': (text) => parseKeywords(text, KEYWORDS),
}

/** All three read the first three kinds alike. search-query-parser has no logic or comparisons. */
const KINDS: Readonly<Record<string, { make(next: () => string): string; lacking?: string }>> = {
  'One field': { make: (next) => `status:${next()}` },
  'Words and fields': {
    make: (next) => `${next()} ${next()} status:${next()} title:"${next()} ${next()}" -tag:${next()}`,
  },
  '20 clauses': { make: (next) => Array.from({ length: 10 }, () => `${next()} author:${next()}`).join(' ') },
  'Logic and ranges': {
    make: (next) => `(title:"${next()}" OR NOT status:${next()}) AND views:>100 AND price:[10 TO 50]`,
    lacking: 'search-query-parser',
  },
}

function microseconds(parse: (text: string) => unknown, texts: readonly string[]): number {
  const started = performance.now()
  for (const text of texts) if (typeof parse(text) !== 'object') throw new Error(`A parser made nothing of ${text}`)
  return (1000 * (performance.now() - started)) / texts.length
}

/** For each kind of query, each parser's median time. The parsers take turns. */
export function parserBenchmark(): void {
  printHead('Query', ...Object.keys(PARSERS))
  const below = seeded(1)
  for (const [kind, { make, lacking }] of Object.entries(KINDS)) {
    const texts = Array.from({ length: QUERIES }, () => make(() => word(below(50_000))))
    const parsers = Object.entries(PARSERS).filter(([name]) => name !== lacking)
    // liqe would take minutes for them all.
    const rounds = Array.from({ length: ROUNDS }, () =>
      parsers.map(([name, parse]) => microseconds(parse, name === 'liqe' ? texts.slice(0, 100) : texts)),
    )
    const [own = 0, ...peers] = parsers.map((_, place) => median(rounds.map((round) => round[place] ?? 0)))
    const cells = peers.map((cost) => `${cost.toFixed(1)} µs: ${judged(own / cost, 1)}`)
    printRow(kind, `${own.toFixed(1)} µs`, ...cells, ...(lacking ? [''] : []))
  }
  console.log(`A text ten times as long takes at most ${worstGrowth().toFixed(1)} times as long.`)
}

const UNLIMITED = { limits: { bytes: Number.POSITIVE_INFINITY, clauses: Number.POSITIVE_INFINITY }, lenient: true }
const AWKWARD = ['a ', "'a ", 'a', 'a:b,', 'a.', 'a in ', 'a:last 1 ', '\\', 'a:"b" ', ' ', '"a,', '%"']

/** The largest growth in time from a text to one ten times as long, over texts that repeat an awkward piece. */
function worstGrowth(): number {
  const parsers = [
    (text: string): unknown => parseSearchString(text, UNLIMITED),
    (text: string): unknown => parseUrlFilters({ a: `${text}b` }, UNLIMITED),
  ]
  const growths = parsers.flatMap((parse) =>
    AWKWARD.map((piece) => {
      const cost = (length: number): number =>
        median(
          Array.from({ length: 9 }, () =>
            microseconds(parse, Array(100_000 / length).fill(piece.repeat(length / piece.length))),
          ),
        )
      return cost(50_000) / cost(5000)
    }),
  )
  return Math.max(...growths)
}
