import type { ValueType } from '@typeorm-scout/contract'
import type { LanguageCode } from '@typeorm-scout/text'
import type { Builder } from '../builder/builder.js'
import type { EntityEmbedding } from '../embedding/options.js'
import type { QueryOptions } from '../language/options.js'
import type { Preset, PresetName } from '../relevance/presets.js'
import type { AnalysisOptions } from './analysis.js'
import type { FieldOf } from './field-types.js'
import type { ReferencedField, SqlOptions } from './sql-options.js'

export type FieldType = ValueType | `${Exclude<ValueType, 'geo'>}[]`

/** A list of fields, each of weight 1, or a weight for each. */
export type WeightedFields<T> =
  | readonly (FieldOf<T> | ReferencedField)[]
  | { readonly [P in FieldOf<T> | ReferencedField]?: number }

/** Narrows or orders a search. Its conditions form one group, which an `orWhere` cannot escape. */
export type Scope<T extends object, Args extends unknown[] = []> = (builder: Builder<T>, ...args: Args) => Builder<T>

/** Groups of words that find one another, and `{ from, to }` for those that find others one way. An object is one way too. */
export type Synonyms =
  | readonly (
      | readonly string[]
      | { readonly from: string | readonly string[]; readonly to: string | readonly string[] }
    )[]
  | Readonly<Record<string, string | readonly string[]>>

export interface SearchableOptions<T extends object> {
  /** The fields that words are looked for in. Leave it out to have all fields found by name and type. */
  readonly fields?: WeightedFields<T>
  /** The fields for `where` and `facets`. The primary key always is one. */
  readonly filterable?: readonly FieldOf<T>[]
  /** The fields for `orderBy`. The primary key always is one. */
  readonly sortable?: readonly FieldOf<T>[]
  /** Turns on stemming and stop words. */
  readonly language?: LanguageCode
  readonly synonyms?: Synonyms
  /** Words to leave out of queries, beside those of the language. A file is read once, at the start. */
  readonly stopWords?: readonly string[] | { readonly file: string | URL; readonly encoding?: string }
  /** Your own filters, tokenizer and stemmer. */
  readonly analysis?: AnalysisOptions
  /** What every search of this entity begins with. */
  readonly preset?: PresetName | Preset
  /** `false` forgives none. By default a word needs 4 letters for one typo, and 8 for two. */
  readonly typos?:
    | boolean
    | {
        readonly oneTypo?: number
        readonly twoTypos?: number
        readonly exceptFields?: readonly FieldOf<T>[]
        readonly exceptWords?: readonly string[]
      }
  /** The types that Scout cannot tell from a column, such as a point, or a value inside JSON. */
  readonly types?: { readonly [P in FieldOf<T>]?: FieldType }
  /** The relations that the hooks read. Those in a field's path are loaded anyway. */
  readonly relations?: readonly FieldOf<T>[]
  /** Keeps vectors too, for `semantic()` and `hybrid()`: `true` for the default embedding, or its name, or more. */
  readonly embedding?: boolean | string | EntityEmbedding<T>
  readonly sql?: SqlOptions<T>
  /** How users' search strings, URL filters and JSON queries are read. */
  readonly query?: QueryOptions<T>
  /** This entity's driver, in place of Scout's. */
  readonly driver?: string
  /** In place of Scout's `fallbackDriver`. */
  readonly fallbackDriver?: string
  /** A row's address, for the hits of `searchAcross`. */
  readonly link?: (entity: T) => string | null | undefined
  /** Applied by name with `scope()`. */
  readonly scopes?: Readonly<Record<string, Scope<T, never[]>>>
  /** Applied to every search when it runs, unless `withoutScope()` names them. */
  readonly defaultScopes?: Readonly<Record<string, Scope<T>>>
  /** The index's name, before the prefix. The default is the table's name. */
  readonly searchableAs?: string
  /** The hooks, for an entity that has no class to put them on. */
  readonly toSearchableArray?: (entity: T) => object | Promise<object>
  readonly shouldBeSearchable?: (entity: T) => boolean | Promise<boolean>
  readonly searchIndexShouldBeUpdated?: (entity: T) => boolean | Promise<boolean>
  readonly searchScore?: (entity: T, score: number) => number
}

/** An entity whose type is not known here. */
export type Row = Record<string, unknown>

export const OPTION_NAMES = [
  'fields',
  'filterable',
  'sortable',
  'language',
  'synonyms',
  'stopWords',
  'analysis',
  'preset',
  'typos',
  'types',
  'relations',
  'embedding',
  'sql',
  'query',
  'driver',
  'fallbackDriver',
  'link',
  'scopes',
  'defaultScopes',
  'searchableAs',
  'toSearchableArray',
  'shouldBeSearchable',
  'searchIndexShouldBeUpdated',
  'searchScore',
] satisfies (keyof SearchableOptions<Row>)[]

export function weightsOf(fields: WeightedFields<Row>): [name: string, weight: unknown][] {
  return Array.isArray(fields) ? fields.map((name: string) => [name, 1]) : Object.entries(fields)
}
