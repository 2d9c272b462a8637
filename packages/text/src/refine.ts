import { accentMarks } from './inner-words.js'
import { phonetic, similarText, trigram } from './likeness.js'
import { type QueryPlan, type QueryWord, type Variant, wholeWord } from './query-plan.js'
import { inOtherScripts } from './scripts.js'
import { ideographRuns } from './tokenize.js'

export const ALGORITHMS = [
  'fuzzy',
  'levenshtein',
  'trigram',
  'soundex',
  'metaphone',
  'similar-text',
  'substring',
] as const

export type AlgorithmName = (typeof ALGORITHMS)[number]

export type Algorithm =
  | { readonly name: 'substring' | 'soundex' | 'metaphone' }
  | { readonly name: 'levenshtein'; readonly edits: number }
  | { readonly name: 'trigram' | 'similar-text'; readonly threshold: number }

export interface Refinements {
  readonly text: string
  /** Unset for `fuzzy`. */
  readonly algorithm?: Algorithm | undefined
  /** Words of at least so many letters also match inside others. */
  readonly partial?: number | undefined
}

/** Each of these may cost a walk over the whole dictionary. Later words must be spelled right. */
const WORDS_WITH_ALGORITHM = 8
const MOST_COMPOUNDS = 8
/** Beside more words than these, a stop word tells nothing. */
const WORDS_WITH_CONTEXT = 2

/** A plan with what only an engine with a dictionary of its own can follow: algorithms, compounds, accents, and words of ideographs. */
export function refine(plan: QueryPlan, { text, algorithm, partial }: Refinements): QueryPlan {
  if (plan.match === 'phrase' || plan.tree) return plan
  const words = withContext({ ...plan, words: withCompounds(plan, text) }, text).map((word, place) => {
    if (place >= WORDS_WITH_ALGORITHM) return algorithm ? { ...word, typos: 0 } : word
    const own = algorithm ? using(algorithm, word) : word
    return partial !== undefined && word.text.length >= partial ? { ...own, inside: true } : own
  })
  const plain = new Set(plan.words.flatMap((word) => (word.synonyms.length === 0 ? word.text : [])))
  const runs = plan.match === 'all' ? ideographRuns(text).filter((run) => run.every((word) => plain.has(word))) : []
  if (runs.length === 0) return { ...plan, words }
  const isLenient = plan.words.some(({ variants }) => variants)
  return { ...plan, words, runs: runs.map((run) => [run, ...(isLenient ? inOtherScripts(run) : [])]) }
}

/** A word counts more with the accents that were typed, and beside the stop word that was: "vitamin a", "it manager". */
function withContext({ words, sequence }: QueryPlan, text: string): readonly QueryWord[] {
  const marks = accentMarks(text)
  const hasStopWords = words.length < sequence.length && words.length <= WORDS_WITH_CONTEXT
  if (marks.length === 0 && !hasStopWords) return words
  const isDropped = (other: string | undefined): other is string =>
    hasStopWords && other !== undefined && !words.some((word) => word.text === other)
  const typed = (before: string[], last: string, prefix = false): Variant => ({
    kind: 'asTyped',
    before,
    word: { ...wholeWord(last, undefined), prefix },
  })
  return words.map((word) => {
    const at = sequence.indexOf(word.text)
    const [before, after] = [sequence[at - 1], sequence[at + 1]]
    const mark = marks.find(({ plain }) => plain === word.text)
    const context = [
      ...(mark ? [typed([], mark.word)] : []),
      ...(isDropped(before) ? [typed([before], word.text, word.prefix)] : []),
      ...(isDropped(after) ? [typed([word.text], after, at + 2 === sequence.length && after.length > 2)] : []),
    ]
    return context.length > 0 ? { ...word, variants: [...(word.variants ?? []), ...context] } : word
  })
}

function using(algorithm: Algorithm, word: QueryWord): QueryWord {
  const strict = { ...word, prefix: false, typos: 0 }
  if (algorithm.name === 'substring') return { ...strict, inside: true }
  if (/\p{N}/u.test(word.text)) return strict
  // Two letters must stay, or any short word would match.
  if (algorithm.name === 'levenshtein')
    return { ...strict, typos: Math.max(0, Math.min(algorithm.edits, word.text.length - 2)) }
  if (!('threshold' in algorithm)) return { ...strict, likeness: phonetic(algorithm.name, word.text) }
  return { ...strict, likeness: (algorithm.name === 'trigram' ? trigram : similarText)(word.text, algorithm.threshold) }
}

/** "O'Brien" also finds OBrien, and "AB 1234" AB1234: each part has the whole as a synonym. */
function withCompounds({ words, sequence, analyzer, language }: QueryPlan, text: string): readonly QueryWord[] {
  if (sequence.length < 2) return words
  const tied = analyzer.compounds(text).map(({ start, end }) => analyzer.words(text.slice(start, end)))
  const codes = sequence.flatMap((word, place) => {
    const next = sequence[place + 1] ?? ''
    return /^\d/.test(next) && /^[a-z]{1,5}$/.test(word) ? [[word, next]] : []
  })
  const compounds = [...new Map([...tied, ...codes].map((parts) => [parts.join(''), parts]))].slice(0, MOST_COMPOUNDS)
  if (compounds.length === 0) return words
  const growing = words.find(({ prefix }) => prefix)?.text
  return words.map((word) => {
    const wholes = compounds.flatMap(([whole, parts]) =>
      parts.includes(word.text) ? [[{ ...wholeWord(whole, language), prefix: parts.at(-1) === growing }]] : [],
    )
    return { ...word, synonyms: [...word.synonyms, ...wholes] }
  })
}
