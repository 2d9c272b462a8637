import { Pace, type ScorePart } from '@typeorm-scout/contract'
import type { Row } from '@typeorm-scout/mapping'
import { DocumentScorer } from '@typeorm-scout/matching'
import { hasMatch, textForWord } from '../search/ask.js'
import type { Hit } from '../search/hit.js'
import { searchedTexts } from '../search/hydrate.js'
import { queryPlan, type Search } from '../search/search.js'

export interface PartialMatch {
  /** The words that no hit has, on any page, as they were typed. It is empty if each word is in some hit. */
  readonly missingWords: readonly string[]
}

/** Each costs a search. A later word that the page lacks counts as missing. */
const MOST_LOOKED_UP = 12
/** The beginnings of a page's first texts spare most of those searches. */
const HITS_READ = 20
const CHARACTERS_READ = 2000

/** Undefined unless `matchMost()` had to settle for some of the words. */
export async function partialMatchOf<T>(
  search: Search,
  found: ReadonlyMap<string, Hit<T>>,
): Promise<PartialMatch | undefined> {
  const { state, request, byMeaning } = search
  const { text } = request
  const isPartial = state.most && state.match === 'all' && text?.match === 'any' && !byMeaning && found.size > 0
  const plan = isPartial ? await queryPlan(search) : undefined
  if (!plan || !text) return undefined
  const entities = new Map([...found].slice(0, HITS_READ).map(([key, { entity }]) => [key, entity as Row]))
  const texts = await searchedTexts(search, [...entities.keys()], entities)
  const scorer = new DocumentScorer(plan, text.fields)
  const parts: ScorePart[] = []
  await Pace.of(state.signal).map(texts.values(), (own) => {
    const heads = Object.entries(own).map(([field, values]) => [field, [values.join('\n').slice(0, CHARACTERS_READ)]])
    scorer.score(scorer.passagesOf(Object.fromEntries(heads)), parts)
  })

  const tokens = plan.analyzer.tokenize(text.text)
  const unseen = plan.words.filter((word) => !parts.some((part) => part.word === word.text))
  const missingWords: string[] = []
  for (const [place, word] of unseen.entries()) {
    const token = tokens.find((each) => each.word === word.text && each.start >= 0)
    const typed = token ? text.text.slice(token.start, token.end) : word.text
    const isElsewhere = place < MOST_LOOKED_UP && (await hasMatch(search, textForWord(text, typed, word.prefix)))
    if (!isElsewhere) missingWords.push(typed)
  }
  return { missingWords }
}
