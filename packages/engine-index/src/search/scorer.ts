import type { Steps } from '@typeorm-scout/contract'
import { Accumulator } from './accumulator.js'
import type { Top } from './best-blocks.js'
import type { Band, DocTest } from './filter.js'
import type { Found } from './lookup.js'
import type { FieldWeights, Ranking } from './ranking.js'
import { scratch, scratchFor } from './scratch.js'

/** The documents of a segment that match, and the scores of all its documents. Valid until the next segment is scored. */
export interface Matches {
  readonly docs: Uint32Array
  readonly scores: Float64Array | undefined
  /** If set, a document matches only if it also passes this, which is slow. */
  readonly test?: DocTest | undefined
}

export interface ScoreOptions {
  /** Is told each part of each document's score. The word is unset for a whole field's bonus. */
  readonly record?: ((doc: number, word: number | undefined, value: number) => void) | undefined
  readonly top?: Top | undefined
  /** Documents outside it may be left out. */
  readonly band?: Band | undefined
  /** For so many of the first words, each document's closest term is left in the scratch arrays. */
  readonly tracedWords?: number
  readonly languageOf?: Accumulator['languageOf']
}

export function everyDocument(docs: number): Matches {
  const { seen } = scratchFor(docs)
  for (let doc = 0; doc < docs; doc++) seen[doc] = doc
  return { docs: seen.subarray(0, docs), scores: undefined }
}

/** Scores a query in one segment after another, a word at a time, the rarest first. */
export class Scorer {
  readonly #ranking: Ranking
  readonly #accumulator: Accumulator
  readonly #all: boolean

  constructor(ranking: Ranking, weights: FieldWeights, all: boolean) {
    this.#ranking = ranking
    this.#accumulator = new Accumulator(weights)
    this.#all = all
  }

  /** `whole` are the documents with a value that equals a query of several words. Postings tell it for one word. */
  *score(
    docs: number,
    found: Found,
    whole: ReadonlySet<number> | undefined,
    { record, top, band, tracedWords = 0, languageOf }: ScoreOptions,
  ): Steps<Matches> {
    const { scores, wordsFound, touched, seen, kept, wholes } = scratchFor(docs)
    const ranking = this.#ranking
    const accumulator = this.#accumulator
    const { order } = ranking
    let seenCount = 0
    let isClosed = false
    accumulator.wholes = 0
    accumulator.band = band
    accumulator.languageOf = languageOf
    accumulator.alone = top && order.length === 1 && !whole ? { top, bonus: ranking.wholeFieldBonus } : undefined
    for (let turn = 0; turn < order.length; turn++) {
      if (turn > 0) yield
      const word = order[turn]!
      // With any word, a document that has none so far can score no more than the words that are left.
      if (!this.#all && top && turn > 0 && !whole?.size)
        isClosed ||= isOutOfReach(ranking.mostFrom(turn), seenCount, top)
      const narrowed = turn > 0 && (this.#all || isClosed)
      if (narrowed && this.#all) kept.set(touched.subarray(0, accumulator.touched))
      const candidates = !narrowed
        ? undefined
        : this.#all
          ? kept.subarray(0, accumulator.touched)
          : seen.subarray(0, seenCount)
      accumulator.closest = word < tracedWords ? scratch.closest(word) : undefined
      accumulator.addWord(
        docs,
        found.dictionary,
        found.words[word]!,
        !whole,
        this.#all ? turn : Number(narrowed),
        candidates,
      )
      for (let i = 0; record && i < accumulator.touched; i++) {
        const doc = touched[i]!
        const level = scratch.closeness[doc]!
        record(
          doc,
          word,
          ranking.steps[level]! + ranking.shares[word]! * ranking.discounts[level]! * scratch.strengths[doc]!,
        )
      }
      if (order.length === 1) setScores(ranking, accumulator.touched)
      else seenCount = addScores(ranking, ranking.shares[word]!, accumulator.touched, seenCount)
      if (this.#all && accumulator.touched === 0) break
    }
    const bonus = ranking.wholeFieldBonus
    const rewarded = whole ? Uint32Array.from(whole) : wholes.subarray(0, accumulator.wholes)
    for (let i = 0; i < rewarded.length; i++) {
      scores[rewarded[i]!]! += bonus
      record?.(rewarded[i]!, undefined, bonus)
    }
    clear(wordsFound, seen, seenCount)
    const isLastWord = this.#all || order.length === 1
    return { docs: isLastWord ? touched.subarray(0, accumulator.touched) : seen.subarray(0, seenCount), scores }
  }
}

// Each loop is a small function of its own, which V8 optimises early and once.

function setScores({ steps, discounts, shares }: Ranking, count: number): void {
  const { scores, strengths, closeness, touched } = scratch
  const share = shares[0]!
  for (let i = 0; i < count; i++) {
    const doc = touched[i]!
    const level = closeness[doc]!
    scores[doc] = steps[level]! + share * discounts[level]! * strengths[doc]!
    closeness[doc] = 0
  }
}

/** Gives the new number of documents that have been seen. */
function addScores({ steps, discounts }: Ranking, share: number, count: number, seenBefore: number): number {
  const { scores, strengths, closeness, wordsFound, touched, seen } = scratch
  let seenCount = seenBefore
  for (let i = 0; i < count; i++) {
    const doc = touched[i]!
    const level = closeness[doc]!
    const part = steps[level]! + share * discounts[level]! * strengths[doc]!
    closeness[doc] = 0
    if (wordsFound[doc]!++ > 0) {
      scores[doc]! += part
    } else {
      scores[doc] = part
      seen[seenCount++] = doc
    }
  }
  return seenCount
}

function clear(values: Uint32Array, docs: Uint32Array, count: number): void {
  for (let i = 0; i < count; i++) values[docs[i]!] = 0
}

/** Whether the page is full of documents that score more than this already. */
function isOutOfReach(score: number, seenCount: number, { count, least, admits }: Top): boolean {
  const { scores, seen } = scratch
  let better = least > score ? count : 0
  for (let i = 0; i < seenCount && better < count; i++)
    if (scores[seen[i]!]! > score && (!admits || admits(seen[i]!))) better++
  return better >= count
}
