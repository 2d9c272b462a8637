import type { FacetRequest, QueryRules, Sort, TextFieldDefinition, TextRequest } from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import type { Criterion } from '../language/criteria.js'
import type { Selection } from '../language/selection.js'
import type { ChosenAlgorithm } from '../relevance/algorithm.js'
import type { Highlighting } from '../relevance/highlighting.js'
import type { CustomScore } from '../relevance/rescoring.js'
import type { Alternatives } from './filter-builder.js'
import type { Meaning } from './meaning.js'
import type { QueryCallback } from './target.js'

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
  readonly typos?: number
  readonly algorithm?: ChosenAlgorithm | undefined
  readonly fallbacks?: { readonly algorithms: readonly ChosenAlgorithm[]; readonly drivers: readonly string[] }
  readonly partial?: number | undefined
  readonly maxExpansions?: number
  readonly rules?: QueryRules
  readonly boosts?: {
    readonly prefix?: number
    readonly proximity?: number
    readonly recent?: { readonly factor: number; readonly field: string; readonly days: number }
  }
  readonly customScores?: readonly CustomScore[]
  readonly cache?: number | boolean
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
