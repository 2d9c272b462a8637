import type { ScorePart, SearchDocument, TextFieldDefinition, TextRequest } from '@typeorm-scout/contract'
import type { KeyOf } from '@typeorm-scout/mapping'
import {
  type AlgorithmName,
  Closeness,
  type MatchKind,
  matchOf,
  passagesOf,
  planIn,
  type QueryPlan,
  type QueryWord,
  VariantFinder,
} from '@typeorm-scout/text'
import { askEngine } from '../search/ask.js'
import { searchedTexts } from '../search/hydrate.js'
import { answeredBy, defaultLimit, queryPlan, type Search } from '../search/search.js'

/** The closest that one field comes to one word of the query. */
export interface FieldMatch {
  readonly word: string
  readonly field: string
  readonly weight: number
  /** The row's word, without case and accents. */
  readonly found: string
  /** `spelling` is the word with other spaces, numerals or letters. */
  readonly kind: MatchKind | 'synonym' | 'spelling'
}

export interface ExplainedHit<T> {
  readonly key: KeyOf<T>
  readonly score: number
  /** Their values add up to the score. An engine that does not tell more gives one part. */
  readonly parts: readonly ScorePart[]
  readonly matches: readonly FieldMatch[]
}

/** How a search was read, and why each hit has its score. */
export interface Explanation<T> {
  readonly text: string
  readonly driver: string
  readonly algorithm: AlgorithmName
  readonly match: TextRequest['match']
  readonly fields: readonly TextFieldDefinition[]
  readonly words: readonly (Pick<QueryWord, 'text' | 'stem' | 'prefix' | 'typos'> & { readonly synonyms: string[] })[]
  /** The words that were left out. */
  readonly stopWords: readonly string[]
  readonly total: number
  readonly hits: readonly ExplainedHit<T>[]
}

export async function explain<T>(search: Search): Promise<Explanation<T>> {
  const { source, state, request } = search
  const text = request.text && { ...request.text, explain: true }
  const { hits, total } = await askEngine(search, { text, limit: defaultLimit(search), needsTotal: true })
  const plan = await queryPlan(search)
  const fields = text?.fields ?? state.fields
  const texts = await searchedTexts(search, plan ? hits.map(({ key }) => key) : [])
  const words = plan?.words ?? []
  return {
    text: text?.text ?? '',
    ...answeredBy(search),
    match: text?.match ?? state.match,
    fields,
    words: words.map(({ text, stem, prefix, typos, synonyms }) => ({
      text,
      stem,
      prefix,
      typos,
      synonyms: synonyms.map((each) => each.map((word) => word.text).join(' ')),
    })),
    stopWords: plan?.sequence.filter((word) => !words.some((kept) => kept.text === word)) ?? [],
    total,
    hits: hits.map(({ key, score, parts = [{ kind: 'engine', value: score }] }) => ({
      key: source.decodeKey(key) as KeyOf<T>,
      score,
      parts,
      matches: plan ? matchesIn(texts.get(key) ?? {}, plan, fields) : [],
    })),
  }
}

function matchesIn(
  texts: SearchDocument['text'],
  plan: QueryPlan,
  fields: readonly TextFieldDefinition[],
): FieldMatch[] {
  const finder = new VariantFinder(plan)
  const byField = fields.map(({ name, weight }) => {
    const passages = passagesOf(texts[name] ?? [], plan.analyzer)
    const own = [...new Set(passages.flatMap(({ words }) => words))]
    const spellings = new Map(
      passages.flatMap(({ words }) =>
        finder
          .in(words)
          .map(({ variant, end }) => [variant, words.slice(end - variant.before.length, end + 1).join(' ')] as const),
      ),
    )
    const closest = (wanted: QueryWord): { found: string; kind: MatchKind; closeness: number } | undefined =>
      own
        .flatMap((found) => [matchOf(wanted, found, plan.language) ?? []].flat().map((match) => ({ found, ...match })))
        .sort((a, b) => b.closeness - a.closeness || b.boost - a.boost)[0]
    return planIn(name, plan).words.map((word): FieldMatch | undefined => {
      const about = { word: word.text, field: name, weight }
      const best = closest(word)
      const synonym = word.synonyms.flat().map(closest).find(Boolean)
      if (synonym && best?.closeness !== Closeness.exact) return { ...about, found: synonym.found, kind: 'synonym' }
      const [spelling] = (word.variants ?? [])
        .filter(({ kind }) => kind !== 'asTyped')
        .flatMap((each) => spellings.get(each) ?? [])
      if (spelling && (best?.closeness ?? 0) < Closeness.prefix) return { ...about, found: spelling, kind: 'spelling' }
      return best && { ...about, found: best.found, kind: best.kind }
    })
  })
  return plan.words.flatMap((_, place) => byField.flatMap((matches) => matches[place] ?? []))
}
