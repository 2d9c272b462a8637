import { type Analyzer, STANDARD_ANALYZER } from './analyzer.js'
import { type BooleanGroup, type BooleanTerm, leavesOf, parseBoolean } from './boolean.js'
import type { Language, LanguageCode } from './language.js'
import type { Likeness } from './likeness.js'
import { DEFAULT_RULES, lookupOf, type MatchRules, type Synonym } from './match-rules.js'
import type { TextRange } from './scripts.js'

/** Later words of a pasted page must be spelled right, which bounds the cost of any text. */
const WORDS_WITH_TYPOS = 32

export interface QueryWord {
  readonly text: string
  /** Set where the index has a language. A word with the same stem counts as exact. */
  readonly stem: string | undefined
  /** The language of `stem`, if it is not the plan's. */
  readonly language?: Language | undefined
  readonly prefix: boolean
  readonly typos: number
  /** A document that has all the words of one of these has this word. */
  readonly synonyms: readonly (readonly QueryWord[])[]
  /** It also matches inside other words. */
  readonly inside?: boolean
  readonly likeness?: Likeness | undefined
  /** If set, all that it matches beyond its own forms. */
  readonly only?: ReadonlySet<string>
  /** A document that has one of these has this word. */
  readonly variants?: readonly Variant[] | undefined
  /** It also matches the words that begin with it but for its typos. */
  readonly misspelledStart?: boolean
  /** It also matches the compounds that begin or end with it. */
  readonly compoundPart?: boolean
  /** It also matches the words in these ranges, as it does its completions. */
  readonly beginnings?: readonly TextRange[] | undefined
}

/** Another way to have a word: `word`, straight after the words `before`. */
export interface Variant {
  /**
   * A `spelling` ranks as another form of the word does, and a `guess` as a completion. One that is `asTyped` finds no
   * further document, and ranks those higher that have it.
   */
  readonly kind: 'spelling' | 'guess' | 'asTyped'
  readonly before: readonly string[]
  readonly word: QueryWord
  /** If set, it holds only in these fields, or in the rows of this language. */
  readonly fields?: readonly string[] | undefined
  readonly rows?: LanguageCode | undefined
}

export interface QueryPlan {
  readonly match: 'all' | 'any' | 'phrase'
  /** Every word as typed, in order: what a phrase or a whole field must equal. */
  readonly sequence: readonly string[]
  /** The distinct words to look for. */
  readonly words: readonly QueryWord[]
  readonly language: Language | undefined
  readonly analyzer: Analyzer
  /** For each word of Chinese or Japanese, its spellings. The characters of one of them must follow one another somewhere. */
  readonly runs?: readonly (readonly (readonly string[])[])[]
  /** The fields in which no typo is forgiven. */
  readonly exactFields: ReadonlySet<string>
  /** In boolean mode, what decides. The rest of the plan then has the words that are looked for, as alternatives. */
  readonly tree?: BooleanGroup<TermPlan>
}

export type TermPlan = QueryPlan & { readonly term: BooleanTerm }

export interface TextQuery {
  readonly text: string
  readonly match: QueryPlan['match'] | 'boolean'
  readonly typos: number
  /** The last word is still being typed, so it is no stop word. */
  readonly unfinished?: boolean | undefined
}

/** Decides what each word of a search text may match. */
export function planQuery(
  { text, match, typos, unfinished }: TextQuery,
  language: Language | undefined,
  rules: MatchRules = DEFAULT_RULES,
  analyzer: Analyzer = STANDARD_ANALYZER,
): QueryPlan {
  if (match === 'boolean') return planBoolean(text, language, rules, analyzer)
  const sequence = analyzer.words(text)
  const { stopWords, exactWords, exactFields, synonyms } = lookupOf(rules)
  if (match === 'phrase') {
    const words = [...new Set(sequence)].map((word) => wholeWord(word, undefined))
    return { match, sequence, words, language, analyzer, exactFields }
  }
  const targets = synonymsIn(sequence, synonyms)
  const last = sequence.at(-1)
  const isStopWord = (word: string): boolean =>
    stopWords.has(word) || Boolean(language?.stopWords.has(word)) || isTooShort(word, rules)
  const meaningful = sequence.filter((word) => targets.has(word) || !isStopWord(word) || (unfinished && word === last))
  const kept = meaningful.length > 0 ? meaningful : sequence
  // In "all" mode a last word that also stands earlier must be there whole.
  const growing = match === 'any' || sequence.indexOf(last ?? '') === sequence.length - 1 ? last : undefined
  const words = [...new Set(kept)].map((word, place) => ({
    text: word,
    stem: language?.stem(word),
    prefix: word === growing,
    typos: place < WORDS_WITH_TYPOS && !exactWords.has(word) ? Math.min(typos, typoBudget(word, rules)) : 0,
    synonyms: [...(targets.get(word) ?? [])].flatMap(({ to }) =>
      to.map((target) => target.map((each) => wholeWord(each, language))),
    ),
  }))
  return { match, sequence, words, language, analyzer, exactFields }
}

function planBoolean(text: string, language: Language | undefined, rules: MatchRules, analyzer: Analyzer): QueryPlan {
  const tree = parseBoolean(text, (term): TermPlan => {
    const match = term.kind === 'phrase' ? 'phrase' : 'all'
    const plan = planQuery({ text: term.text, match, typos: 0 }, language, rules, analyzer)
    return { ...plan, term, words: plan.words.map((word) => ({ ...word, prefix: term.kind === 'prefix' })) }
  })
  const words = leavesOf(tree).flatMap(({ leaf, boost }) => (boost === 0 ? [] : leaf.words))
  return {
    match: 'any',
    sequence: words.map((word) => word.text),
    words,
    language,
    analyzer,
    exactFields: new Set(),
    tree,
  }
}

/** One ideograph is a word, whatever its length. */
function isTooShort(word: string, { minLength = 0 }: MatchRules): boolean {
  return word.length < minLength && word.charCodeAt(0) < 0x2e80
}

export function wholeWord(text: string, language: Language | undefined): QueryWord {
  return { text, stem: language?.stem(text), prefix: false, typos: 0, synonyms: [] }
}

/** For each word, the synonyms that it helps to spell. */
function synonymsIn(
  sequence: readonly string[],
  byFirstWord: ReadonlyMap<string, readonly Synonym[]>,
): Map<string, Set<Synonym>> {
  const found = new Map<string, Set<Synonym>>()
  sequence.forEach((first, start) => {
    for (const synonym of byFirstWord.get(first) ?? []) {
      if (!synonym.from.every((word, offset) => sequence[start + offset] === word)) continue
      for (const word of synonym.from) found.set(word, (found.get(word) ?? new Set()).add(synonym))
    }
  })
  return found
}

function typoBudget(word: string, { typos }: MatchRules): number {
  if (!typos || word.length < typos.oneTypo || /\p{N}/u.test(word)) return 0
  return word.length < typos.twoTypos ? 1 : 2
}

/** A row's language is null if it has none, and undefined if that is not known. */
export function holdsIn({ fields, rows }: Variant, field: string, language: LanguageCode | null | undefined): boolean {
  return fields?.includes(field) !== false && (rows === undefined || language === undefined || rows === language)
}

/** The plan as it holds in one field of a row. */
export function planIn(field: string, plan: QueryPlan, language?: LanguageCode | null): QueryPlan {
  const words = plan.words.map((word) =>
    word.variants?.some((variant) => !holdsIn(variant, field, language))
      ? { ...word, variants: word.variants.filter((variant) => holdsIn(variant, field, language)) }
      : word,
  )
  return plan.exactFields.has(field) ? withoutTypos({ ...plan, words }) : { ...plan, words }
}

/** For scoring rows that an engine has found. A server may have matched by rules of its own, so no word is required. */
export function withNoWordRequired(plan: QueryPlan): QueryPlan {
  return plan.match === 'all' ? { ...plan, match: 'any', runs: [] } : plan
}

export function withoutTypos(plan: QueryPlan): QueryPlan {
  return { ...plan, words: plan.words.map((word) => ({ ...word, typos: 0, likeness: undefined })) }
}

/** Where the words of a phrase begin among a text's words. */
export function phraseStarts(words: readonly string[], phrase: readonly string[]): number[] {
  const starts: number[] = []
  for (let start = 0; start + phrase.length <= words.length; start++) {
    if (phrase.every((word, offset) => words[start + offset] === word)) starts.push(start)
  }
  return starts
}
