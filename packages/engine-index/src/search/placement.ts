import type { RankedHit } from '@typeorm-scout/contract'
import { placementGain } from '@typeorm-scout/matching'
import { FIELD_STRIDE, type QueryPlan } from '@typeorm-scout/text'
import { Section } from '../format/manifest.js'
import type { Reader } from '../storage/reader.js'
import type { SegmentReader } from '../storage/segment-reader.js'
import type { Found } from './lookup.js'
import { Occurrences, termAt } from './phrase.js'
import type { FieldWeights } from './ranking.js'

/** The places of later words count for nothing. */
export const PLACED_WORDS = 16

/** How many of the best matches are ordered again by the places of their words. Reading those of every match would be slow. */
export function placedHits({ words }: QueryPlan): number {
  return words.length > 1 ? 50 : 20
}

/** A hit, with what leads to the places of its words. */
export interface TracedHit extends RankedHit {
  readonly segment: number
  readonly doc: number
  /** Before its boosts. */
  readonly plainScore: number
  /** For each of the first words, the closest term, or any term if the document lacks the word. */
  readonly terms: readonly number[]
}

interface Searched {
  readonly plan: QueryPlan
  readonly weights: FieldWeights
  readonly found: readonly (Found | undefined)[]
  readonly reader: Reader
  readonly segments: readonly SegmentReader[]
}

/** The hits, each with what it gains by the places of its words. They come back in another order. */
export async function placed(hits: readonly TracedHit[], searched: Searched): Promise<RankedHit[]> {
  const { plan, weights, found, reader, segments } = searched
  const inOrder = hits.toSorted((a, b) => a.segment - b.segment || a.doc - b.doc)
  const readers = new Map<number, (() => Occurrences) | undefined>()
  const readerOf = (segment: number, word: number, term: number): (() => Occurrences) | undefined => {
    const { dictionary, words } = found[segment]!
    const all = words[word]!.find(({ expansion: { from, to } }) => term >= from && term < to)
    if (!all) return undefined
    const { positionBounds } = dictionary
    const positions = segments[segment]!.range(Section.positions, positionBounds[term]!, positionBounds[term + 1]!)
    let occurrences: Occurrences | undefined
    return () => {
      occurrences ??= new Occurrences(dictionary, { ...termAt(dictionary, all, term), positions }, weights.fieldCount)
      return occurrences
    }
  }
  const sources = inOrder.map(({ segment, terms }) =>
    terms.map((term, word) => {
      const id = (term * PLACED_WORDS + word) * segments.length + segment
      if (!readers.has(id)) readers.set(id, readerOf(segment, word, term))
      return readers.get(id)
    }),
  )
  await reader.load()
  return inOrder.map((hit, place) => {
    const places = plan.words.map((_, word) => placesOf(sources[place]![word]?.(), hit.doc, weights))
    const value = (hit.score * placementGain(hit.plainScore, plan, places)) / hit.plainScore
    if (!(value > 0)) return hit
    const score = hit.score + value
    const parts = hit.parts && [...hit.parts, { kind: 'placement', value } as const]
    return { key: hit.key, score, values: hit.values, sortValues: hit.sortValues.with(0, score), parts }
  })
}

function placesOf(occurrences: Occurrences | undefined, doc: number, { exact }: FieldWeights): number[] {
  const places: number[] = []
  if (!occurrences) return places
  occurrences.open(doc)
  for (let field = occurrences.fieldFrom(0); Number.isFinite(field); field = occurrences.fieldFrom(field + 1)) {
    if (!exact[field]) continue
    occurrences.read()
    for (let i = 0; i < occurrences.count; i++) places.push(field * FIELD_STRIDE + occurrences.places[i]!)
  }
  return places
}
