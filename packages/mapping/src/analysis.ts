import { choices, digest, messageOf, show } from '@typeorm-scout/contract'
import { type Analysis, analyzerOf } from '@typeorm-scout/text'

export type TextFilter = (text: string) => string

export interface AnalysisOptions extends Analysis {
  /** Run over each text of a row, in order, before it is indexed or highlighted. */
  readonly filters?: readonly TextFilter[] | undefined
  /** The same for the text of a search. */
  readonly queryFilters?: readonly TextFilter[] | undefined
  /** Shorter words are left out of queries, as stop words are. */
  readonly minLength?: number | undefined
  /** Change it when you change a function here, so that Scout asks for an import. */
  readonly version?: string | number | undefined
}

export interface CheckedAnalysis {
  /** Unset where the words are the standard ones. */
  readonly words: Analysis | undefined
  readonly filter: TextFilter | undefined
  readonly queryFilter: TextFilter | undefined
  readonly minLength: number | undefined
  /** Changes with what the functions make of a sample. Unset if documents do not depend on any. */
  readonly signature: string | undefined
}

const NAMES = ['filters', 'queryFilters', 'tokenizer', 'stemmer', 'minLength', 'version']

// A function's source changes with the compiler, so it is known by what it does.
const SAMPLE = `<p>The Caf&eacute;'s runners were running_fast, e-mailing a@b.co: C++ 3.14 (AB-12/x) İstanbul 東京</p>`

export function analysisOf(given: AnalysisOptions | undefined, fail: (problem: string) => never): CheckedAnalysis {
  if (given !== undefined && (typeof given !== 'object' || given === null))
    fail(`"analysis" is ${show(given)}. Give an object, such as { filters: [stripHtml] }.`)
  const unknown = Object.keys(given ?? {}).find((name) => !NAMES.includes(name))
  if (unknown !== undefined) fail(`"analysis" has no option "${unknown}". ${choices(unknown, 'Options', NAMES)}`)
  const { tokenizer, stemmer, minLength, version } = given ?? {}
  if (minLength !== undefined && !(Number.isInteger(minLength) && minLength >= 1))
    fail(`"analysis.minLength" is ${show(minLength)}. Give a whole number, 1 or more.`)
  const tried = <T>(name: string, expected: string, run: () => T, isRight: (result: T) => boolean): T => {
    let result: T
    try {
      result = run()
    } catch (error) {
      return fail(`"analysis.${name}" failed on a sample: ${messageOf(error)}. Give ${expected}.`)
    }
    return isRight(result) ? result : fail(`"analysis.${name}" returned ${show(result)}. Give ${expected}.`)
  }
  const isText = (result: unknown): boolean => typeof result === 'string'
  const chain = (name: 'filters' | 'queryFilters'): TextFilter | undefined => {
    const filters = given?.[name]
    if (filters === undefined) return undefined
    const filter: TextFilter = (text) => filters.reduce((result, each) => each(result), text)
    tried(name, 'a list of functions from text to text', () => filter(SAMPLE), isText)
    return filter
  }
  const [filter, queryFilter] = [chain('filters'), chain('queryFilters')]
  const words = tokenizer !== undefined || stemmer !== undefined ? { tokenizer, stemmer } : undefined
  if (tokenizer !== undefined) {
    const isList = (result: Iterable<string>): boolean =>
      typeof result === 'object' && result?.[Symbol.iterator] !== undefined && [...result].every(isText)
    tried('tokenizer', 'a function from text to a list of words', () => tokenizer(SAMPLE), isList)
  }
  const stems = analyzerOf(words)
    .words(filter?.(SAMPLE) ?? SAMPLE)
    .map((word) =>
      stemmer ? tried('stemmer', 'a function from word to stem, or false', () => stemmer(word), isText) : word,
    )
  const isOwn = words ?? filter ?? version
  const signature = isOwn === undefined ? undefined : digest([stems, typeof stemmer, version], 12)
  return { words, filter, queryFilter, minLength, signature }
}
