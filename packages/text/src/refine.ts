import { phonetic, similarText, trigram } from './likeness.js'
import { type QueryPlan, type QueryWord, wholeWord } from './query-plan.js'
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

/** A plan with what only an engine with a dictionary of its own can follow: algorithms, compounds, and words of ideographs. */
export function refine(plan: QueryPlan, { text, algorithm, partial }: Refinements): QueryPlan {
  if (plan.match === 'phrase' || plan.tree) return plan
  const words = withCompounds(plan, text).map((word, place) => {
    if (place >= WORDS_WITH_ALGORITHM) return algorithm ? { ...word, typos: 0 } : word
    const own = algorithm ? using(algorithm, word) : word
    return partial !== undefined && word.text.length >= partial ? { ...own, inside: true } : own
  })
  const plain = new Set(plan.words.flatMap((word) => (word.synonyms.length === 0 ? word.text : [])))
  const runs = plan.match === 'all' ? ideographRuns(text).filter((run) => run.every((word) => plain.has(word))) : []
  return { ...plan, words, ...(runs.length > 0 && { runs }) }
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
