import type { Steps } from '@typeorm-scout/contract'
import type { WordTally } from '@typeorm-scout/matching'
import { Closeness, FIELD_STRIDE, type Places } from '@typeorm-scout/text'
import { ByteReader } from '../format/bytes.js'
import { PostingReader } from '../format/postings.js'
import type { Found, Terms } from './lookup.js'
import type { FieldWeights } from './ranking.js'

const POSTINGS_PER_STEP = 2048

/** `positions` stands before the posting's own, and may be read or left. */
type Visit = (term: number, posting: PostingReader, positions: ByteReader | undefined) => void

/** Visits, once each, the postings by which a word itself matches some documents. Its synonyms and variants are left out. */
function* eachPosting(
  { dictionary: { postingBounds } }: Found,
  word: readonly Terms[],
  weights: FieldWeights,
  wanted: Uint8Array,
  visit: Visit,
): Steps<void> {
  const visited = new Set<number>()
  let read = 0
  for (const { expansion, postings, positions: bytes, otherWords } of word) {
    if (otherWords || expansion.before) continue
    const searched = expansion.closeness < Closeness.prefix ? weights.loose : weights.exact
    const reader = new PostingReader(postings.value, weights.fieldCount)
    const positions = bytes && new ByteReader(bytes.value)
    const offset = postingBounds[expansion.from]!
    for (let term = expansion.from; term < expansion.to; term++) {
      const isNew = !visited.has(term)
      visited.add(term)
      reader.seek(postingBounds[term]! - offset, postingBounds[term + 1]! - offset)
      while (reader.next()) {
        if (++read % POSTINGS_PER_STEP === 0) yield
        const start = positions?.at
        if (isNew && searched[reader.field] && wanted[reader.doc]) visit(term, reader, positions)
        if (positions?.at === start) positions?.skipVarints(reader.count)
      }
    }
  }
}

function maskOf(docs: Uint32Array, size: number): Uint8Array {
  const mask = new Uint8Array(size)
  for (let i = 0; i < docs.length; i++) mask[docs[i]!] = 1
  return mask
}

/** Where each of some documents has each word. */
export function* placesIn(
  docs: Uint32Array,
  size: number,
  found: Found,
  weights: FieldWeights,
): Steps<(doc: number) => Places> {
  const wanted = maskOf(docs, size)
  const byWord: Map<number, number[]>[] = []
  for (const word of found.words) {
    const places = new Map<number, number[]>()
    yield* eachPosting(found, word, weights, wanted, (_, { doc, field, count }, positions) => {
      const own = places.get(doc) ?? []
      for (let i = 0, place = field * FIELD_STRIDE; i < count; i++) {
        place += positions!.varint()
        own.push(place)
      }
      places.set(doc, own)
    })
    byWord.push(places)
    yield
  }
  return (doc) => byWord.map((places) => places.get(doc)?.sort((a, b) => a - b) ?? [])
}

/** Counts, among some documents, those that have each term that a word matches. */
export function* countWords(
  tally: WordTally,
  docs: Uint32Array,
  size: number,
  found: Found,
  weights: FieldWeights,
  keyOf: (doc: number) => string,
): Steps<void> {
  const wanted = maskOf(docs, size)
  for (const [place, word] of found.words.entries()) {
    const counts = new Map<number, { count: number; first: number; last: number }>()
    yield* eachPosting(found, word, weights, wanted, (term, { doc }) => {
      const counted = counts.get(term)
      if (!counted) {
        counts.set(term, { count: 1, first: doc, last: doc })
      } else if (counted.last !== doc) {
        counted.count++
        counted.last = doc
      }
    })
    for (const [term, { count, first }] of counts)
      tally.add(place, found.dictionary.terms.at(term), count, keyOf(first))
    yield
  }
}
