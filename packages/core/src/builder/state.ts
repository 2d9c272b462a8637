import type { Filter } from '@typeorm-scout/query'
import type { TextFieldDefinition } from '../engine/document.js'
import type { FacetRequest, Sort, TextRequest } from '../engine/request.js'
import type { Criterion } from '../language/criteria.js'
import type { Selection } from '../language/selection.js'
import type { Alternatives } from './filter-builder.js'
import type { Meaning } from './meaning.js'
import type { QueryCallback } from './target.js'

export interface Highlighting {
  /** Unset for all the searched fields. */
  readonly fields: readonly string[] | undefined
  readonly tag: string
}

/** Everything that a Builder has been told. */
export interface BuilderState {
  readonly text: string
  readonly alternatives: Alternatives
  /** The conditions of scopes, which all must hold. */
  readonly constraints: readonly Filter[]
  /** What users' queries ask for that no filter can say. All of it must hold. */
  readonly criteria?: readonly Criterion[]
  /** A user's own limit and offset. The limit can only lower the application's. */
  readonly window?: { readonly limit?: number | undefined; readonly offset?: number | undefined }
  readonly selection?: Selection
  readonly liftedScopes: readonly string[]
  readonly prefilters: readonly QueryCallback[]
  readonly trashed: 'without' | 'with' | 'only'
  readonly fields: readonly TextFieldDefinition[]
  readonly match: TextRequest['match']
  /** `false` is a search by words, even on an engine that would go by meaning. */
  readonly meaning?: Meaning | false
  readonly expanded?: boolean
  readonly weighted?: TextRequest['weighted']
  readonly typos?: TextRequest['typos']
  readonly sort: readonly Sort[]
  readonly take?: number
  readonly skip: number
  readonly facets: readonly FacetRequest[]
  readonly highlight?: Highlighting
  readonly relations: readonly string[]
  readonly callbacks: readonly QueryCallback[]
  readonly within?: string
  readonly signal?: AbortSignal | undefined
  readonly native?: Readonly<Record<string, unknown>>
}

export function initialState(text: string, fields: readonly TextFieldDefinition[]): BuilderState {
  return {
    text,
    fields,
    alternatives: [],
    constraints: [],
    liftedScopes: [],
    prefilters: [],
    trashed: 'without',
    match: 'all',
    sort: [],
    skip: 0,
    facets: [],
    relations: [],
    callbacks: [],
  }
}
