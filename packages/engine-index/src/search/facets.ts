import { commonestInSteps, type FacetRequest, type SearchResult, type Steps } from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import type { Column } from '../format/column.js'

const VALUES_PER_STEP = 2048

/** Adds up the values of a request's facets, a segment at a time. */
export class Facets {
  readonly #facets: readonly (FacetRequest & { readonly totals: Map<Scalar, number> })[]

  constructor(facets: readonly FacetRequest[]) {
    this.#facets = facets.map((facet) => ({ ...facet, totals: new Map() }))
  }

  *count(docs: Uint32Array, columnOf: (field: string) => Column): Steps<void> {
    for (const { field, totals } of this.#facets) {
      const column = columnOf(field)
      const counts = new Uint32Array(column.size + 1)
      const present = countOrdinals(column, docs, counts)
      for (let i = 0; i < present.length; i++) {
        if (i % VALUES_PER_STEP === 0) yield
        if (present[i] === 0) continue
        const value = column.valueAt(present[i]!)
        totals.set(value, (totals.get(value) ?? 0) + counts[present[i]!]!)
      }
    }
  }

  *result(): Steps<SearchResult['facets']> {
    const entries = []
    for (const { field, limit, totals } of this.#facets) entries.push([field, yield* commonestInSteps(totals, limit)])
    return Object.fromEntries(entries)
  }
}

/** Gives the ordinals that occur. */
function countOrdinals({ ordinals, bounds }: Column, docs: Uint32Array, counts: Uint32Array): number[] {
  const present: number[] = []
  for (let i = 0; i < docs.length; i++) {
    const doc = docs[i]!
    const end = bounds ? bounds[doc + 1]! : doc + 1
    for (let place = bounds ? bounds[doc]! : doc; place < end; place++) {
      if (counts[ordinals[place]!]!++ === 0) present.push(ordinals[place]!)
    }
  }
  return present
}
