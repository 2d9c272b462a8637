// A server sees folded words without stop words, and has an order of its own. Its best hits are ranked again by their texts.

import { refinedPlanOf, type TextRequest } from '@typeorm-scout/contract'
import { DocumentScorer, placedScore } from '@typeorm-scout/matching'
import { Closeness, planQuery, type QueryPlan, withoutTypos, wordsOf } from '@typeorm-scout/text'
import { type ServerHit, type ServerRequest, type ServerResult, type TextServer, withoutTieBreak } from './server.js'

/** So many hits are ranked again. It is the same for every page, so pages never overlap. */
const WINDOW = 10
/** For more hits than these, a second request costs less than their texts. */
const MOST_WITH_TEXTS = 250
/** Beside more words than these, a stop word tells nothing. */
const WORDS_WITH_CONTEXT = 2
const MOST_TYPED_WORDS = 6

interface Scored {
  readonly hit: ServerHit
  /** Zero unless its short values match without a typo. */
  readonly score: number
}

/** Whether `reranked` may change the order of a request. */
export function isReranked(server: TextServer, { plan, sort, limit, native }: ServerRequest): boolean {
  const [first, other] = withoutTieBreak(server.index, sort)
  return plan?.match === 'all' && limit > 0 && first?.by === 'score' && !other && !native && !server.hasOwnRanking
}

export async function reranked(server: TextServer, request: ServerRequest, text: TextRequest): Promise<ServerResult> {
  const { plan, offset, limit } = request
  const end = offset + limit
  const typed = plan && asTyped(plan, text)
  if (offset >= WINDOW && !typed) return server.search(request)

  const isShort = end <= MOST_WITH_TEXTS
  const reading = { ...request, offset: 0, limit: isShort ? Math.max(WINDOW, end) : WINDOW, texts: 'short' as const }
  const first = await server.search(reading)
  if (first.hits.length < 2) return { ...first, hits: first.hits.slice(offset, end) }
  const window = first.hits.slice(0, WINDOW)
  const lenient = withoutTypos(await refinedPlanOf(server.index, { ...text, leniency: 'usual' }))
  const scorer = new DocumentScorer(lenient, text.fields)
  const scoredOf = (hit: ServerHit): Scored => ({ hit, score: placedScore(scorer, hit.texts ?? {}) ?? 0 })
  const scored = window.map(scoredOf)
  // The server was not asked for the stop words, so a row that has them may be any of those that match as well as these.
  const mayMiss = typed && scored[WINDOW - 1]?.score && !window.some((hit) => hasAsTyped(hit, typed))
  const more =
    mayMiss && (await server.search({ ...reading, plan: typed, limit: WINDOW, facets: [], needsTotal: false }))
  const added = more ? more.hits.filter((hit) => hasAsTyped(hit, typed)) : []

  // Scores stay on the server's scale, and fall from hit to hit.
  const head = ordered([...scored, ...added.map(scoredOf)], lenient).map((hit, place) => ({
    ...hit,
    score: (window[place] ?? window.at(-1) ?? hit).score,
  }))
  if (isShort || window.length < WINDOW) return { ...first, hits: after(head, first.hits).slice(offset, end) }
  if (added.length === 0 && offset >= WINDOW) return server.search(request)
  const all = await server.search({ ...request, offset: 0, limit: end })
  return { ...all, hits: after(head, all.hits).slice(offset, end) }
}

/** Hits with a typo follow the others in the server's order. One that may owe its place to a long value keeps it. */
function ordered(scored: readonly Scored[], { words }: QueryPlan): ServerHit[] {
  const isWhole = ({ score }: Scored): boolean => score > Closeness.exact * words.length + 1
  const stays = ({ hit, score }: Scored): boolean => score === 0 && Boolean(hit.hasMoreText)
  const moving = scored.filter((each) => !stays(each)).sort((a, b) => b.score - a.score)
  const placed = scored.map((each) => (stays(each) ? each : (moving.shift() ?? each)))
  return [...placed.filter(isWhole), ...placed.filter((each) => !isWhole(each))].map(({ hit }) => hit)
}

function after(head: readonly ServerHit[], hits: readonly ServerHit[]): ServerHit[] {
  const keys = new Set(head.map(({ key }) => key))
  return [...head, ...hits.filter(({ key }) => !keys.has(key))]
}

/** The plan for a short text with its stop words. Undefined if it has none. */
function asTyped({ sequence, words }: QueryPlan, { text }: TextRequest): QueryPlan | undefined {
  const isDropped = (word: string): boolean => !words.some((each) => each.text === word)
  if (words.length > WORDS_WITH_CONTEXT || sequence.length > MOST_TYPED_WORDS || !sequence.some(isDropped))
    return undefined
  const last = sequence.at(-1) ?? ''
  // "peanut but" may be on its way to butter.
  const isGrowing = isDropped(last) && last.length > 1
  return planQuery({ text, match: isGrowing ? 'all' : 'phrase', typos: 0 }, undefined)
}

/** Whether a value has the words together. The last may be unfinished, unless they are a phrase. */
function hasAsTyped({ texts = {} }: ServerHit, { sequence, match }: QueryPlan): boolean {
  const phrase = ` ${sequence.join(' ')}${match === 'phrase' ? ' ' : ''}`
  return Object.values(texts).some((values) =>
    values?.some((value) => ` ${wordsOf(value).join(' ')} `.includes(phrase)),
  )
}
