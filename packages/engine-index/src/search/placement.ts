import type { EngineHit, RankedHit } from '@typeorm-scout/contract'
import { isWholeField, placedPlan, placementGain } from '@typeorm-scout/matching'
import { FIELD_STRIDE, type Places, type QueryPlan } from '@typeorm-scout/text'
import type { Dictionary } from '../format/dictionary.js'
import { Section } from '../format/manifest.js'
import type { Reader } from '../storage/reader.js'
import type { SegmentReader } from '../storage/segment-reader.js'
import type { Found, Terms } from './lookup.js'
import { Occurrences, termAt } from './phrase.js'
import type { FieldWeights } from './ranking.js'

const AT_START: Places = [[0]]

/** How many of the best matches are ordered again by the places of their words. Reading those of every match would be slow. */
export function placedHits({ words }: QueryPlan): number {
  return words.length > 1 ? 50 : 15
}

/** A hit, with what leads to the places of its words. */
export interface TracedHit extends RankedHit {
  readonly segment: number
  readonly doc: number
  /** Before its boosts. */
  readonly plainScore: number
  /** For each of the first words, its entry in `scratch.closest`. */
  readonly terms: readonly number[]
}

interface Searched {
  readonly plan: QueryPlan
  readonly weights: FieldWeights
  readonly found: readonly (Found | undefined)[]
  readonly reader: Reader
  readonly segments: readonly SegmentReader[]
}

/** The hits in their new order, each with what it gains by the places of its words. */
export async function placed(hits: readonly TracedHit[], searched: Searched): Promise<EngineHit[]> {
  const { weights, found, reader, segments } = searched
  const plan = placedPlan(searched.plan)
  const gains = new Map<TracedHit, number>()
  const gain = (hit: TracedHit, places: Places): void => {
    const value = placementGain(hit.plainScore, plan, places, hit.score)
    if (value > 0) gains.set(hit, value)
  }
  const wanted: TracedHit[] = []
  for (const hit of hits) {
    // A field that equals the text has told all that places could.
    if (isWholeField(hit.plainScore, searched.plan)) continue
    if (plan.sequence.length === 1 && hit.terms[0]! & 1) gain(hit, AT_START)
    else wanted.push(hit)
  }
  wanted.sort((a, b) => a.segment - b.segment || a.doc - b.doc)
  const known = new Map<number, Source | undefined>()
  const sourceOf = (segment: number, word: number, term: number): Source | undefined => {
    const id = (term * plan.words.length + word) * segments.length + segment
    if (known.has(id)) return known.get(id)
    const { dictionary, words } = found[segment]!
    const all = words[word]!.find(({ expansion: { from, to } }) => term >= from && term < to)
    const { positionBounds: bounds } = dictionary
    const positions = all && segments[segment]!.range(Section.positions, bounds[term]!, bounds[term + 1]!)
    const source = all && { dictionary, terms: termAt(dictionary, all, term, positions), occurrences: undefined }
    known.set(id, source)
    return source
  }
  const sources = wanted.map(({ segment, terms }) => terms.map((term, word) => sourceOf(segment, word, term >>> 1)))
  await reader.load()

  const places = plan.words.map((): number[] => [])
  wanted.forEach((hit, at) => {
    for (let word = 0; word < hit.terms.length; word++) readPlaces(sources[at]![word], hit.doc, weights, places[word]!)
    gain(hit, places)
  })
  const lifted = hits.map((hit): EngineHit => {
    const value = gains.get(hit)
    if (value === undefined) return hit
    const parts = hit.parts && [...hit.parts, { kind: 'placement', value } as const]
    return { key: hit.key, score: hit.score + value, values: hit.values, parts }
  })
  return gains.size === 0 ? lifted : lifted.sort((a, b) => b.score - a.score)
}

interface Source {
  readonly dictionary: Dictionary
  readonly terms: Terms
  occurrences: Occurrences | undefined
}

function readPlaces(
  source: Source | undefined,
  doc: number,
  { exact, fieldCount }: FieldWeights,
  places: number[],
): void {
  places.length = 0
  if (!source) return
  source.occurrences ??= new Occurrences(source.dictionary, source.terms, fieldCount)
  const { occurrences } = source
  occurrences.open(doc)
  for (let field = occurrences.fieldFrom(0); Number.isFinite(field); field = occurrences.fieldFrom(field + 1)) {
    if (!exact[field]) continue
    occurrences.read()
    for (let i = 0; i < occurrences.count; i++) places.push(field * FIELD_STRIDE + occurrences.places[i]!)
  }
}
