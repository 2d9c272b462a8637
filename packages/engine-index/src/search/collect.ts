import {
  bestHitsInSteps,
  type ScorePart,
  type SearchRequest,
  type SearchResult,
  type Steps,
} from '@typeorm-scout/contract'
import { boosted, needsPlaces, WordTally } from '@typeorm-scout/matching'
import type { Scalar } from '@typeorm-scout/query'
import type { Column } from '../format/column.js'
import type { Tombstones } from '../format/tombstones.js'
import type { Pending } from '../storage/reader.js'
import { countWords, placesIn } from './evidence.js'
import { Facets } from './facets.js'
import { type Band, compileFilter, shareOf } from './filter.js'
import type { Found } from './lookup.js'
import type { TracedHit } from './placement.js'
import { everyDocument, type ScoreOptions } from './scorer.js'
import { scratch } from './scratch.js'
import { inStrides } from './strides.js'
import type { Scoring, TextSearch } from './text-search.js'
import { byColumn, byScore, inTurn, keep, topDocuments } from './top-documents.js'

const HITS_PER_STEP = 1024
/** A plain search is through one of so many documents too soon to look at the clock for. */
const SMALL_SEGMENT = 4096

export interface OpenSegment {
  readonly size: number
  readonly tombstones: Pending<Tombstones | undefined>
  keyOf(doc: number): string
  columnOf(field: string): Column
  /** Set where each row has a language of its own. */
  readonly languageOf?: ScoreOptions['languageOf']
}

interface PreparedText {
  readonly words: TextSearch
  readonly scoring: Scoring
  /** For each segment, where boosts or word counts need it. */
  readonly evidence: readonly (Found | undefined)[]
  /** For so many of the first words, hits are to have their `terms`. */
  readonly tracedWords: number
}

/** A result with all its hits up to the end of the page, in order. */
export interface Collected extends SearchResult {
  readonly hits: readonly TracedHit[]
}

export function needsEveryMatch({ needsTotal, facets, limit, text }: SearchRequest): boolean {
  return needsTotal || facets.length > 0 || limit === 0 || Boolean(text?.boosts || text?.countWords)
}

/** Filters, counts and orders the matches of every segment. It has the scratch arrays in use when it pauses. */
export function* collect(
  segments: readonly OpenSegment[],
  request: SearchRequest,
  text: PreparedText | undefined,
): Steps<Collected> {
  const { filter, sort } = request
  const keys = request.keys && (yield* setOf(request.keys))
  const facets = new Facets(request.facets)
  const tally = text && request.text?.countWords ? new WordTally(text.words.plan) : undefined
  const tracedWords = text?.tracedWords ?? 0
  const isExhaustive = needsEveryMatch(request)
  const wanted = request.limit === 0 ? 0 : request.offset + request.limit
  const [first, tieBreak] = sort
  const isByScore = first?.by === 'score'
  let hits: TracedHit[] = []
  let total = 0
  // Later segments tend to hold the higher values, and the sooner the page is good, the more can be left out.
  const inOrder =
    first?.by === 'field' && first.direction === 'desc' ? [...segments.entries()].reverse() : segments.entries()
  for (const [place, segment] of inOrder) {
    if (filter || isExhaustive || segment.size > SMALL_SEGMENT) yield
    const { keyOf, columnOf } = segment
    const bands: Band[] = []
    const admitted = filter ? compileFilter(filter, columnOf, bands) : true
    if (admitted === false) continue
    if (hits.length >= wanted) hits = yield* bestHitsInSteps(hits, request)
    const last = hits[wanted - 1]
    const bound = last?.sortValues[0] ?? null
    if (first?.by === 'field' && bound !== null && !isExhaustive)
      bands.push(bandUpTo(bound, columnOf(first.field), first.direction))
    const band = narrowest(bands)
    if (band && band.from === band.to) continue
    const dead = segment.tombstones.value
    const isAdmitted =
      dead || keys || admitted !== true
        ? (doc: number): boolean =>
            !dead?.[doc] && (admitted === true || admitted(doc)) && keys?.has(keyOf(doc)) !== false
        : undefined
    const parts = text && request.text?.explain ? new Map<number, ScorePart[]>() : undefined
    const least = isByScore ? (last?.score ?? 0) : 0
    const runs = (): readonly number[] | undefined =>
      tieBreak?.by === 'field' && tieBreak.direction === 'asc' ? columnOf(tieBreak.field).runs : undefined
    const top = isByScore && !isExhaustive ? { count: wanted, least, admits: isAdmitted, runs } : undefined
    const matches = text
      ? yield* text.scoring.score(place, {
          record: parts && recorder(text, parts),
          top,
          band,
          tracedWords,
          languageOf: segment.languageOf,
        })
      : everyDocument(segment.size)
    const { scores, test } = matches
    const admits = test && isAdmitted ? (doc: number): boolean => isAdmitted(doc) && test(doc) : (test ?? isAdmitted)
    // Otherwise only the documents that could make the page are tested.
    const docs = isExhaustive && admits ? yield* keep(matches.docs, admits) : matches.docs
    if (docs.length === 0) continue

    if (isExhaustive) total += docs.length
    if (request.facets.length > 0) yield* facets.count(docs, columnOf)
    if (text && scores) {
      const found = text.evidence[place]
      if (parts && text.words.plan.tree)
        for (const doc of docs) parts.set(doc, [{ kind: 'terms', value: scores[doc]! }])
      if (request.text?.boosts) yield* boost(segment, docs, scores, request, text.words, found, parts)
      if (tally && found) yield* countWords(tally, docs, segment.size, found, text.words.weights, keyOf)
    }

    const order = inTurn(
      sort.map((entry) => (entry.by === 'score' ? byScore(scores) : byColumn(columnOf(entry.field), entry.direction))),
    )
    const best = yield* topDocuments(
      docs,
      wanted,
      order,
      isExhaustive ? undefined : admits,
      isByScore ? scores : undefined,
      least,
    )
    const plainScores = request.text?.boosts ? scratch.strengths : scores
    const closest: Uint32Array[] = []
    for (let word = 0; word < tracedWords; word++) closest.push(scratch.closest(word))
    for (const doc of best) {
      if (hits.length % HITS_PER_STEP === HITS_PER_STEP - 1) yield
      const score = scores?.[doc] ?? 0
      hits.push({
        key: keyOf(doc),
        score,
        sortValues: sort.map((entry) => (entry.by === 'score' ? score : columnOf(entry.field).valueIn(doc))),
        values: request.select.map((field) => columnOf(field).valueIn(doc)),
        parts: parts?.get(doc),
        segment: place,
        doc,
        plainScore: plainScores?.[doc] ?? 0,
        terms: closest.map((terms) => terms[doc]!),
      })
    }
    if (!isExhaustive) total += best.length
  }
  return {
    hits: yield* bestHitsInSteps(hits, request),
    total,
    facets: request.facets.length > 0 ? yield* facets.result() : {},
    ...(tally && { words: tally.result() }),
  }
}

function* setOf(keys: readonly string[]): Steps<ReadonlySet<string>> {
  const set = new Set<string>()
  yield* inStrides(keys.length, (from, to) => {
    for (let i = from; i < to; i++) set.add(keys[i]!)
  })
  return set
}

/** The documents that an order does not put after a value. */
function bandUpTo(value: Scalar, column: Column, direction: 'asc' | 'desc'): Band {
  return direction === 'asc'
    ? { column, from: 1, to: column.seek(value, true) }
    : { column, from: column.seek(value), to: column.size + 1 }
}

function narrowest(bands: readonly Band[]): Band | undefined {
  return bands.reduce<Band | undefined>(
    (best, band) => (best && shareOf(best) <= shareOf(band) ? best : band),
    undefined,
  )
}

function recorder({ words: { plan } }: PreparedText, parts: Map<number, ScorePart[]>): ScoreOptions['record'] {
  return (doc, word, value) => {
    const part: ScorePart =
      word === undefined ? { kind: 'wholeField', value } : { kind: 'word', word: plan.words[word]!.text, value }
    parts.set(doc, [...(parts.get(doc) ?? []), part])
  }
}

/** It leaves each score as it was in `scratch.strengths`. */
function* boost(
  { columnOf, size }: OpenSegment,
  docs: Uint32Array,
  scores: Float64Array,
  request: SearchRequest,
  { plan, weights }: TextSearch,
  found: Found | undefined,
  parts: ReadonlyMap<number, ScorePart[]> | undefined,
): Steps<void> {
  const boosts = request.text?.boosts ?? {}
  const recent = boosts.recent ? compileFilter(boosts.recent.filter, columnOf) : false
  const numbers = boosts.by === undefined ? undefined : columnOf(boosts.by)
  const placesOf = found && needsPlaces(boosts) ? yield* placesIn(docs, size, found, weights) : undefined
  const heaviest = Math.max(...weights.exact)
  const nowhere = plan.words.map(() => [])
  yield* inStrides(docs.length, (from, to) => {
    for (const doc of docs.subarray(from, to)) {
      const row = {
        isRecent: typeof recent === 'boolean' ? recent : recent(doc),
        popularity: numbers?.valueIn(doc),
        strength: (scores[doc]! % 1) / heaviest,
      }
      scratch.strengths[doc] = scores[doc]!
      scores[doc] = boosted(scores[doc]!, boosts, plan, placesOf?.(doc) ?? nowhere, row, parts?.get(doc))
    }
  })
}
