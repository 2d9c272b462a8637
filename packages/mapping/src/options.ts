import type { ValueType } from '@typeorm-scout/contract'
import type { LanguageCode } from '@typeorm-scout/text'
import type { AnalysisOptions } from './analysis.js'
import type { Row } from './entity-class.js'
import type { FieldOf } from './field-types.js'
import type { ReferencedField } from './sql-options.js'
import type { TextOrder } from './text-order.js'

export type FieldType = ValueType | `${Exclude<ValueType, 'geo'>}[]`

/** A list of fields, each of weight 1, or a weight for each. */
export type WeightedFields<T> =
  | readonly (FieldOf<T> | ReferencedField)[]
  | { readonly [P in FieldOf<T> | ReferencedField]?: number }

/** Groups of words that find one another, and `{ from, to }` for those that find others one way. An object is one way too. */
export type Synonyms =
  | readonly (
      | readonly string[]
      | { readonly from: string | readonly string[]; readonly to: string | readonly string[] }
    )[]
  | Readonly<Record<string, string | readonly string[]>>

/** The options of `@Searchable` that decide the index and its documents. */
export interface MappingOptions<T extends object> {
  /** The fields that words are looked for in. Leave it out to have all fields found by name and type. */
  readonly fields?: WeightedFields<T>
  /** The fields for `where` and `facets`. The primary key always is one. */
  readonly filterable?: readonly FieldOf<T>[]
  /** The fields for `orderBy`. The primary key always is one. */
  readonly sortable?: readonly FieldOf<T>[]
  /** How text sorts. `natural` ignores case and accents, and reads digits as numbers. The default is `binary`, by code point. */
  readonly textOrder?: TextOrder | undefined
  /** Turns on stemming and stop words. On `index` and `collection`, each field can have its own. */
  readonly language?: LanguageCode | { readonly [P in FieldOf<T>]?: LanguageCode }
  /** In the place of `language`: a filterable text that tells each row's, such as the locale in a table of translations. */
  readonly languageField?: FieldOf<T>
  /** The constants by which the `index` engine ranks. The defaults are 1.2 and 0.75. */
  readonly bm25?: { readonly k1?: number; readonly b?: number }
  readonly synonyms?: Synonyms
  /** Words to leave out of queries, beside those of the language. A file is read once, at the start. */
  readonly stopWords?: readonly string[] | { readonly file: string | URL; readonly encoding?: string }
  /** Your own filters, tokenizer and stemmer. */
  readonly analysis?: AnalysisOptions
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
  /** The columns that hooks and getters read, beside the fields. An update of any other then reindexes nothing. */
  readonly dependsOn?: readonly FieldOf<T>[]
  /** The index's name, before the prefix. The default is the table's name. */
  readonly searchableAs?: string
  /** The hooks, for an entity that has no class to put them on. */
  readonly toSearchableArray?: (entity: T) => object | Promise<object>
  readonly shouldBeSearchable?: (entity: T) => boolean | Promise<boolean>
  readonly searchIndexShouldBeUpdated?: (entity: T) => boolean | Promise<boolean>
  readonly searchScore?: (entity: T, score: number) => number
}

export function weightsOf(fields: WeightedFields<Row>): [name: string, weight: unknown][] {
  return Array.isArray(fields) ? fields.map((name: string) => [name, 1]) : Object.entries(fields)
}
