import { phraseStarts, type QueryPlan } from './query-plan.js'
import { VariantFinder } from './variant-finder.js'
import { matchOf } from './word-match.js'

/** From the first index up to the second, as `slice` takes them. */
export type Range = readonly [start: number, end: number]

export interface Markup {
  readonly pre: string
  readonly post: string
  /** If set, about so many characters around the best matches are kept. */
  readonly snippet?: number | undefined
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}
const ELLIPSIS = '…'
/** How far a snippet's edge moves to reach a space. */
const LONGEST_STEP = 20

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character)
}

/** Where a text has the words that a query matches. Ranges that touch are one. */
export function matchedRanges(text: string, plan: QueryPlan): Range[] {
  const { analyzer, language, sequence } = plan
  if (plan.words.length === 0) return []
  const tokens = analyzer.tokenize(text)
  const words = plan.words.flatMap((word) => [word, ...word.synonyms.flat()])
  const known = new Map<string, boolean>()
  const isMatch = ({ word }: { word: string }): boolean => {
    const found = known.get(word) ?? words.some((each) => matchOf(each, word, language))
    known.set(word, found)
    return found
  }
  const phrased = (run: typeof tokens): typeof tokens =>
    phraseStarts(
      run.map(({ word }) => word),
      sequence,
    ).flatMap((start) => run.slice(start, start + sequence.length))
  const plain = plan.match === 'phrase' ? phrased(tokens) : tokens.filter(isMatch)
  const inner = analyzer.innerWords(text)
  const parts = inner.flatMap((run) => (plan.match === 'phrase' ? phrased(run) : run.filter(isMatch)))
  const starts = new Set(plain.map(({ start }) => start))
  const compounds = analyzer.compounds(text)
  const finder = new VariantFinder(plan)
  const respelled = [tokens, ...inner, ...compounds.map((token) => [token])].flatMap((run) =>
    finder
      .in(run.map(({ word }) => word))
      .flatMap(({ variant, end }) => run.slice(end - variant.before.length, end + 1)),
  )
  const whole = compounds.filter(isMatch).filter(({ word, start }) => {
    // "wi" marks only its own part of "wi-fi".
    const exact = words.some(({ text }) => text === word)
    return exact || !starts.has(start)
  })
  const ranges: [number, number][] = []
  for (const { start, end } of [...plain, ...whole, ...parts, ...respelled].sort((a, b) => a.start - b.start)) {
    const last = ranges.at(-1)
    if (last && start <= last[1]) last[1] = Math.max(last[1], end)
    else if (start < end) ranges.push([start, end])
  }
  return ranges
}

/** The text as escaped HTML, with each range between the marks. */
export function marked(text: string, ranges: readonly Range[], { pre, post, snippet }: Markup): string {
  const [from, to] = snippet === undefined ? [0, text.length] : excerpt(text, ranges, snippet)
  let html = from > 0 ? ELLIPSIS : ''
  let done = from
  for (const [start, end] of ranges) {
    if (end <= from || start >= to) continue
    const [first, last] = [Math.max(start, from), Math.min(end, to)]
    html += escapeHtml(text.slice(done, first)) + pre + escapeHtml(text.slice(first, last)) + post
    done = last
  }
  return html + escapeHtml(text.slice(done, to)) + (to < text.length ? ELLIPSIS : '')
}

/** At most `length` characters, around the stretch with the most different matches, cut between words where there are any. */
function excerpt(text: string, ranges: readonly Range[], length: number): Range {
  if (text.length <= length) return [0, text.length]
  let [start, end, most] = [0, 0, 0]
  for (const [place, [first, own]] of ranges.entries()) {
    const seen = new Set<string>()
    let last = own
    for (let next = place; next < ranges.length && (next === place || ranges[next]![1] - first <= length); next++) {
      last = ranges[next]![1]
      seen.add(text.slice(ranges[next]![0], last).toLowerCase())
    }
    if (seen.size > most) [start, end, most] = [first, last, seen.size]
  }
  const spare = Math.max(0, length - (end - start))
  let from = Math.max(0, Math.min(start - Math.floor(spare / 2), text.length - length))
  let to = from + length
  if (from > 0) {
    const space = text.slice(from - 1, Math.min(start, from + LONGEST_STEP)).search(/\s\S|\s$/)
    from += space >= 0 ? space : Number(isLowSurrogate(text, from))
  }
  if (to < text.length) {
    const least = Math.max(end, to - LONGEST_STEP, from + 1)
    const space = text.slice(least, to + 1).search(/\s+\S*$/)
    to = space >= 0 ? least + space : to - Number(isLowSurrogate(text, to))
  }
  return [from, to]
}

function isLowSurrogate(text: string, at: number): boolean {
  return (text.charCodeAt(at) & 0xfc00) === 0xdc00
}
