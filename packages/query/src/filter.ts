/** A value in a filter or a document. A date is its milliseconds since 1970. */
export type Scalar = string | number | bigint | boolean

/** A place on Earth, in degrees. */
export interface GeoPoint {
  readonly lat: number
  readonly lng: number
}

/**
 * Which rows a search admits. Every node is true or false for a row, never unknown, so `not` is
 * the exact complement. A condition on a list holds if it holds for one element. Null and the
 * empty list satisfy `null` and no other condition.
 */
export type Filter =
  | { readonly type: 'and'; readonly filters: readonly Filter[] }
  | { readonly type: 'or'; readonly filters: readonly Filter[] }
  | { readonly type: 'not'; readonly filter: Filter }
  | Condition

/** A leaf of the filter tree: one test on one field. */
export type Condition =
  | {
      readonly type: 'compare'
      readonly field: string
      readonly operator: '=' | '>' | '>=' | '<' | '<='
      readonly value: Scalar
    }
  | { readonly type: 'in'; readonly field: string; readonly values: readonly Scalar[] }
  | { readonly type: 'between'; readonly field: string; readonly min: Scalar; readonly max: Scalar }
  | {
      /** Part of a text, whatever its case and accents. */
      readonly type: 'substring'
      readonly field: string
      readonly operator: 'contains' | 'startsWith' | 'endsWith'
      readonly value: string
    }
  | { readonly type: 'null'; readonly field: string }
  | { readonly type: 'near'; readonly field: string; readonly point: GeoPoint; readonly meters: number }

function combine(type: 'and' | 'or', filters: readonly Filter[]): Filter {
  const flat = filters.flatMap((filter) => (filter.type === type ? filter.filters : [filter]))
  return flat.length === 1 && flat[0] ? flat[0] : { type, filters: flat }
}

/** Admits the rows that every filter admits; with no filters, all rows. */
export function and(filters: readonly Filter[]): Filter {
  return combine('and', filters)
}

/** Admits the rows that any filter admits; with no filters, none. */
export function or(filters: readonly Filter[]): Filter {
  return combine('or', filters)
}

/** Admits exactly the rows that the filter does not. */
export function not(filter: Filter): Filter {
  return filter.type === 'not' ? filter.filter : { type: 'not', filter }
}

/** Every leaf of a tree, left to right. */
export function conditionsOf(filter: Filter): Condition[] {
  switch (filter.type) {
    case 'and':
    case 'or':
      return filter.filters.flatMap(conditionsOf)
    case 'not':
      return conditionsOf(filter.filter)
    default:
      return [filter]
  }
}
