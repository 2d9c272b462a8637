/** A query that has the words `from` in a row also finds the documents that have all the words of one of `to`. */
export interface Synonym {
  readonly from: readonly string[]
  readonly to: readonly (readonly string[])[]
}

export interface TypoRules {
  /** The letters that a word needs for one typo, and for two. */
  readonly oneTypo: number
  readonly twoTypos: number
  readonly exceptFields: readonly string[]
  readonly exceptWords: readonly string[]
}

/** How an index's queries are read, beyond its language. Every word here is folded. */
export interface MatchRules {
  /** Beside the language's own. */
  readonly stopWords: readonly string[]
  /** No two have the same `from`. */
  readonly synonyms: readonly Synonym[]
  /** Unset where no typo is forgiven. */
  readonly typos: TypoRules | undefined
  /** Shorter words count as stop words. */
  readonly minLength?: number | undefined
}

export const DEFAULT_TYPOS: TypoRules = { oneTypo: 4, twoTypos: 8, exceptFields: [], exceptWords: [] }

export const DEFAULT_RULES: MatchRules = { stopWords: [], synonyms: [], typos: DEFAULT_TYPOS }

/** The rules, with the stop words and synonyms of one query. */
export function withMoreRules(rules: MatchRules, stopWords: readonly string[], more: readonly Synonym[]): MatchRules {
  if (stopWords.length + more.length === 0) return rules
  const synonyms = new Map<string, Synonym>()
  for (const { from, to } of [...rules.synonyms, ...more])
    synonyms.set(from.join(' '), { from, to: [...(synonyms.get(from.join(' '))?.to ?? []), ...to] })
  return { ...rules, stopWords: [...rules.stopWords, ...stopWords], synonyms: [...synonyms.values()] }
}

export interface RuleLookup {
  readonly stopWords: ReadonlySet<string>
  readonly exactWords: ReadonlySet<string>
  readonly exactFields: ReadonlySet<string>
  /** By the first word of `from`. */
  readonly synonyms: ReadonlyMap<string, readonly Synonym[]>
}

const lookups = new WeakMap<MatchRules, RuleLookup>()

export function lookupOf(rules: MatchRules): RuleLookup {
  const known = lookups.get(rules)
  if (known) return known
  const synonyms = new Map<string, Synonym[]>()
  for (const synonym of rules.synonyms) {
    const [first = ''] = synonym.from
    synonyms.set(first, [...(synonyms.get(first) ?? []), synonym])
  }
  const lookup = {
    synonyms,
    stopWords: new Set(rules.stopWords),
    exactWords: new Set(rules.typos?.exceptWords),
    exactFields: new Set(rules.typos?.exceptFields),
  }
  lookups.set(rules, lookup)
  return lookup
}
