import { ByteReader } from '../format/bytes.js'
import type { Dictionary } from '../format/dictionary.js'
import { PostingReader } from '../format/postings.js'
import { single } from './expand.js'
import type { Found, Terms } from './lookup.js'
import type { FieldWeights } from './ranking.js'

/** Finds one term in a field of a document. It is fastest if they are asked for in rising order. */
export class Occurrences {
  /** The first `count` are those of the field that was read last. */
  readonly places: number[] = []
  count = 0
  readonly #postings: PostingReader
  readonly #positions: ByteReader
  readonly #skips: Uint32Array
  readonly #postingsStart: number
  readonly #positionsStart: number
  #skip = 0
  /** Positions of earlier postings that have not been stepped over yet. */
  #passed = 0
  #isAtPosting = false
  #doc = -1

  constructor(dictionary: Dictionary, { expansion: { from, to }, postings, positions }: Terms, fieldCount: number) {
    const { postingBounds, positionBounds, skips } = dictionary
    this.#postings = new PostingReader(postings.value, fieldCount)
    this.#positions = new ByteReader(positions!.value)
    this.#postingsStart = postingBounds[from]!
    this.#positionsStart = positionBounds[from]!
    this.#skips = skips.subarray(dictionary.skipAt(postingBounds[from]!), dictionary.skipAt(postingBounds[to]!))
  }

  /** Goes to a document's first posting, or past where it would be. */
  open(doc: number): void {
    const postings = this.#postings
    const skips = this.#skips
    if (this.#doc < 0 || doc <= this.#doc) {
      this.#skip = 0
      this.#restart(0, 0, 0)
    }
    this.#doc = doc
    let skip = this.#skip
    while (skip < skips.length && skips[skip + 1]! < doc) skip += 3
    const offset = skip > this.#skip ? skips[skip - 3]! - this.#postingsStart : -1
    if (offset >= postings.at) this.#restart(offset, skips[skip - 2]!, skips[skip - 1]! - this.#positionsStart)
    this.#skip = skip
    while (this.#isAtPosting && postings.doc < doc) this.#advance()
  }

  /** The first field from this one in which the open document has the term. */
  fieldFrom(field: number): number {
    const postings = this.#postings
    while (this.#isAtPosting && postings.doc === this.#doc && postings.field < field) this.#advance()
    return this.#isAtPosting && postings.doc === this.#doc ? postings.field : Number.POSITIVE_INFINITY
  }

  /** Reads this field's positions into `places`. */
  read(): void {
    const positions = this.#positions
    const { places } = this
    positions.skipVarints(this.#passed)
    this.count = this.#postings.count
    for (let i = 0, place = 0; i < this.count; i++) {
      place += positions.varint()
      places[i] = place
    }
    this.#passed = 0
    this.#isAtPosting = this.#postings.next()
  }

  /** Keeps, of the first `count` of `starts`, those that have the term `offset` words on. Gives their number. */
  narrow(starts: number[], count: number, offset: number): number {
    const { places } = this
    let kept = 0
    for (let i = 0, j = 0; i < count; i++) {
      while (j < this.count && places[j]! < starts[i]! + offset) j++
      if (j < this.count && places[j] === starts[i]! + offset) starts[kept++] = starts[i]!
    }
    return kept
  }

  #advance(): void {
    this.#passed += this.#postings.count
    this.#isAtPosting = this.#postings.next()
  }

  #restart(postings: number, doc: number, positions: number): void {
    this.#postings.seek(postings, this.#postings.bytes.length, doc)
    this.#positions.at = positions
    this.#passed = 0
    this.#isAtPosting = this.#postings.next()
  }
}

/**
 * Whether a document has some terms one after another, in a field that is searched. `order` has, for each word of the
 * phrase, its place among the distinct words that were found, which are in the order of their first use.
 */
export function phraseTest(
  { dictionary, words }: Found,
  order: readonly number[],
  { exact, fieldCount }: FieldWeights,
): (doc: number) => boolean {
  const terms = words.map(([own]) => new Occurrences(dictionary, own!, fieldCount))
  const starts: number[] = []
  return (doc) => {
    for (const term of terms) term.open(doc)
    for (let field = 0; ; field++) {
      for (let agreed = 0, turn = 0; agreed < terms.length; turn = (turn + 1) % terms.length) {
        const next = terms[turn]!.fieldFrom(field)
        if (next === Number.POSITIVE_INFINITY) return false
        agreed = next === field ? agreed + 1 : 1
        field = next
      }
      if (!exact[field]) continue
      const first = terms[0]!
      first.read()
      let { count } = first
      for (let i = 0; i < count; i++) starts[i] = first.places[i]!
      for (let i = 1, read = 1; i < order.length && count > 0; i++) {
        if (order[i] === read) terms[read++]!.read()
        count = terms[order[i]!]!.narrow(starts, count, i)
      }
      if (count) return true
    }
  }
}

/** One term of an expansion, by itself. Its positions are given if the expansion has none. */
export function termAt(dictionary: Dictionary, terms: Terms, term: number, positions?: Terms['positions']): Terms {
  const { expansion } = terms
  const isAll = expansion.to - expansion.from === 1
  const part = (bytes: Terms['postings'], bounds: Uint32Array): Terms['postings'] => {
    const start = bounds[expansion.from]!
    return isAll ? bytes : { value: bytes.value.subarray(bounds[term]! - start, bounds[term + 1]! - start) }
  }
  return {
    expansion: isAll ? expansion : single(term, expansion),
    postings: part(terms.postings, dictionary.postingBounds),
    positions: positions ?? (terms.positions && part(terms.positions, dictionary.positionBounds)),
    otherWords: undefined,
    before: undefined,
  }
}

/** For each of some terms, the documents that have it straight after the terms `before`, in rising order. */
export function docsWithRun(
  dictionary: Dictionary,
  before: readonly Terms[],
  last: Terms,
  weights: FieldWeights,
): Map<number, Set<number>> {
  const { frequencies, postingBounds } = dictionary
  const frequencyOf = ({ expansion }: Terms): number => frequencies[expansion.from]!
  const rarest = before.reduce((a, b) => (frequencyOf(b) < frequencyOf(a) ? b : a))
  const docsOf = ({ value }: Terms['postings'], start: number, end: number, among?: Set<number>): Set<number> => {
    const reader = new PostingReader(value, weights.fieldCount)
    const docs = new Set<number>()
    for (reader.seek(start, end); reader.next(); ) if (among?.has(reader.doc) !== false) docs.add(reader.doc)
    return docs
  }
  const { from, to } = last.expansion
  const order = [...before, last].map((_, place) => place)
  const isRarer = (term: number): boolean => frequencies[term]! < frequencyOf(rarest)
  const near = to - from > 1 || !isRarer(from) ? docsOf(rarest.postings, 0, rarest.postings.value.length) : undefined
  const found = new Map<number, Set<number>>()
  for (let term = from; term < to; term++) {
    const [start, end] = [postingBounds[term]! - postingBounds[from]!, postingBounds[term + 1]! - postingBounds[from]!]
    const candidates = near && !isRarer(term) ? near : docsOf(last.postings, start, end, near)
    if (candidates.size === 0) continue
    const words = [...before, termAt(dictionary, last, term)].map((terms) => [terms])
    const docs = [...candidates].filter(phraseTest({ dictionary, words }, order, weights))
    if (docs.length > 0) found.set(term, new Set(docs))
  }
  return found
}
