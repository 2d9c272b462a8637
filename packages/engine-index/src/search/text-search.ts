import type { IndexDefinition, Pace, Steps, TextRequest } from '@typeorm-scout/contract'
import { Closeness, hashOfWords, leavesOf, type QueryPlan, wholeWord } from '@typeorm-scout/text'
import type { HashTable } from '../format/hash-table.js'
import { type Manifest, wholeFieldSection } from '../format/manifest.js'
import type { Pending, Reader } from '../storage/reader.js'
import type { SegmentReader } from '../storage/segment-reader.js'
import { scoreBoolean } from './boolean.js'
import { type Found, Lookup } from './lookup.js'
import { phraseTest } from './phrase.js'
import { type FieldWeights, fieldWeights, Ranking } from './ranking.js'
import { type Matches, type ScoreOptions, Scorer } from './scorer.js'

const NO_MATCHES: Matches = { docs: new Uint32Array(0), scores: undefined }

/** A text that is ready to be scored, once the reader has loaded. */
export interface Scoring {
  /** What each segment has of the words. Unset in boolean mode. */
  readonly found?: readonly (Found | undefined)[]
  score(segment: number, options: ScoreOptions): Steps<Matches>
}

interface Phrase {
  readonly order: readonly number[]
  readonly found: readonly (Found | undefined)[]
}

interface Prepared {
  readonly plan: QueryPlan
  readonly found: readonly (Found | undefined)[]
  /** A document needs one phrase of each list. */
  readonly phrases: readonly (readonly Phrase[])[]
  readonly scorer: Scorer
  /** Of a text of several words, which a whole field may equal. */
  readonly hash: number | undefined
}

/** One text, in all the segments of an index. */
export class TextSearch {
  readonly plan: QueryPlan
  readonly weights: FieldWeights
  readonly #manifest: Manifest
  readonly #lookup: Lookup
  readonly #wholeFields: readonly (readonly Pending<HashTable>[])[]

  private constructor(
    manifest: Manifest,
    plan: QueryPlan,
    weights: FieldWeights,
    lookup: Lookup,
    wholeFields: readonly (readonly Pending<HashTable>[])[],
  ) {
    this.#manifest = manifest
    this.plan = plan
    this.weights = weights
    this.#lookup = lookup
    this.#wholeFields = wholeFields
  }

  static async open(
    manifest: Manifest,
    reader: Reader,
    segments: readonly SegmentReader[],
    request: TextRequest,
    plan: QueryPlan,
    pace: Pace,
    bm25: IndexDefinition['bm25'],
  ): Promise<TextSearch> {
    const weights = fieldWeights(manifest, request.fields, plan.exactFields, bm25)
    const plans = plan.tree ? leavesOf(plan.tree).map(({ leaf }) => leaf) : [plan]
    const hashed = plans.some(({ sequence }) => sequence.length > 1) ? weights.searched : []
    const wholeFields = segments.map((segment) => hashed.map((field) => segment.hashes(wholeFieldSection(field))))
    const lookup = await Lookup.open(reader, segments, plan, request.language === undefined)
    const { maxExpansions: most } = request
    return new TextSearch(
      manifest,
      most === undefined ? plan : await pace.run(lookup.bounded(plan, most)),
      weights,
      lookup,
      wholeFields,
    )
  }

  /**
   * Asks the reader for the postings of the terms with a closeness of at least `floor`. Undefined, with nothing asked,
   * if fewer than `needed` documents can match.
   */
  *prepare(floor: number, needed: number): Steps<Scoring | undefined> {
    const { tree } = this.plan
    if (!tree) return yield* this.#prepare(this.plan, floor, needed)
    const terms = new Map<QueryPlan, Scoring>()
    for (const { leaf } of leavesOf(tree)) terms.set(leaf, (yield* this.#prepare(leaf, floor, 0))!)
    return {
      score: (segment) =>
        scoreBoolean(tree, this.#manifest.segments[segment]!.docs, (leaf) => terms.get(leaf)!.score(segment, {})),
    }
  }

  hasEveryWord(): boolean {
    return this.plan.words.every(({ text }) => this.#lookup.has(text))
  }

  /** False if the dictionaries alone show that the matches cannot be sure. */
  *mayBeSure(needed: number): Steps<boolean> {
    const { counts } = yield* this.#lookup.expand(this.plan, Closeness.prefix)
    return (
      counts.every((own) => own[Closeness.exact]! > 0) ||
      counts.every((own) => own[Closeness.exact]! + own[Closeness.prefix]! >= needed)
    )
  }

  /** Asks the reader for all that each segment has of the words. */
  *evidence(withPositions: boolean): Steps<(Found | undefined)[]> {
    const expanded = yield* this.#lookup.expand(this.plan, Closeness.twoTypos)
    return this.#manifest.segments.map((_, segment) => expanded.request(segment, withPositions))
  }

  *#prepare(plan: QueryPlan, floor: number, needed: number): Steps<Scoring | undefined> {
    const { segments } = this.#manifest
    const expanded = yield* this.#lookup.expand(plan, floor)
    const ranking = new Ranking(
      plan,
      expanded.counts,
      segments.reduce((sum, { docs }) => sum + docs, 0),
    )
    if (ranking.mostMatches < needed) return undefined

    const found = segments.map((_, segment) => expanded.request(segment, false))
    const runs = plan.match === 'phrase' && plan.sequence.length > 1 ? [[plan.sequence]] : (plan.runs ?? [])
    const phrases: Phrase[][] = []
    for (const spellings of runs) {
      const own: Phrase[] = []
      for (const sequence of spellings) {
        const distinct = [...new Set(sequence)]
        const words = distinct.map((word) => wholeWord(word, undefined))
        const { request } = yield* this.#lookup.expand({ match: 'phrase', words }, Closeness.exact)
        own.push({
          order: sequence.map((word) => distinct.indexOf(word)),
          found: found.map((any, segment) => any && request(segment, true)),
        })
      }
      phrases.push(own)
    }
    const scorer = new Scorer(ranking, this.weights, plan.match !== 'any')
    const hash = plan.sequence.length > 1 ? hashOfWords(plan.sequence) : undefined
    const prepared = { plan, found, phrases, scorer, hash }
    return { found, score: (segment, options) => this.#score(prepared, segment, options) }
  }

  *#score({ plan, found, phrases, scorer, hash }: Prepared, segment: number, options: ScoreOptions): Steps<Matches> {
    const own = found[segment]
    if (!own || phrases.some((list) => !list.some((phrase) => phrase.found[segment]))) return NO_MATCHES
    const size = this.#manifest.segments[segment]!.docs
    const whole =
      hash === undefined ? undefined : new Set(this.#wholeFields[segment]!.flatMap(({ value }) => value.docsWith(hash)))
    const { docs, scores } = yield* scorer.score(size, own, whole, options)
    if (phrases.length === 0 || docs.length === 0) return { docs, scores }
    const tests = phrases.map((list) =>
      list.flatMap(({ found: all, order }) => (all[segment] ? phraseTest(all[segment], order, this.weights) : [])),
    )
    return {
      docs: plan.runs ? docs.sort() : docs,
      scores,
      test: (doc) => tests.every((list) => list.some((test) => test(doc))),
    }
  }
}
