import type { FacetRequest, QueryRules, Sort, TextFieldDefinition, TextRequest } from '@typeorm-scout/contract'
import type { Row } from '@typeorm-scout/mapping'
import { and, type Filter, or } from '@typeorm-scout/query'
import type { Criterion, Selection } from '@typeorm-scout/user-query'
import type { Loading, QueryCallback, RequestOptions } from '../sources/source.js'
import type { NearnessQuery } from '../sources/vector-source.js'
import type { ChosenAlgorithm } from './algorithm.js'
import type { Highlighting } from './highlighting.js'

/** Alternatives, each a list of conditions that must all hold: AND binds tighter than OR, as in SQL. */
export type Alternatives = readonly (readonly Filter[])[]

/** How a search goes by meaning. Without a `vector` or a `row`, it is the meaning of its text. */
export interface Meaning extends Omit<NearnessQuery, 'text'> {
  readonly minSimilarity?: number | undefined
  readonly hybrid?: Readonly<Record<'textWeight' | 'semanticWeight' | 'candidates', number>> | undefined
}

export interface CustomScore {
  readonly score: (entity: Row, score: number) => unknown
  /** How many of the best matches are loaded and scored again. The rest follow them in the engine's order. */
  readonly window: number
}

export const DEFAULT_WINDOW = 1000

/** Everything that a Builder has been told. */
export interface SearchState extends RequestOptions {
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
  /** With `all`: if no row has every word, any word is enough. */
  readonly most?: boolean
  /** Set where the text is read in one way only, whether or not that finds a row. */
  readonly isLiteral?: boolean
  /** A sortable number. */
  readonly boostBy?: string | undefined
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
  readonly language?: TextRequest['language']
  readonly boosts?: {
    readonly prefix?: number
    readonly proximity?: number
    readonly recent?: { readonly factor: number; readonly field: string; readonly days: number }
  }
  readonly customScores?: readonly CustomScore[]
  readonly sort: readonly Sort[]
  readonly take?: number
  readonly skip: number
  readonly facets: readonly FacetRequest[]
  readonly highlight?: Highlighting
  readonly relations: readonly string[]
  readonly callbacks: readonly QueryCallback[]
  readonly native?: Readonly<Record<string, unknown>>
}

export function initialState(text: string, fields: readonly TextFieldDefinition[]): SearchState {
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

/** What one of the Builder's methods does to a state. */
export type Changes = Partial<SearchState>

export function filterOf(alternatives: Alternatives): Filter | undefined {
  return alternatives.length > 0 ? or(alternatives.map(and)) : undefined
}

export function loadingOf({ relations, callbacks, trashed, selection }: SearchState): Loading {
  return { relations, callbacks, selection, withDeleted: trashed !== 'without' }
}
