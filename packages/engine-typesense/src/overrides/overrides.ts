import {
  checkOptionNames,
  choices,
  type IndexDefinition,
  invalidOption,
  pointOf,
  type SearchDocument,
} from '@typeorm-scout/contract'
import { forEntity, isOwnName, type Json, ownFields } from '@typeorm-scout/server-kit'

const TYPES = [
  ...(['string', 'int32', 'int64', 'float', 'bool', 'geopoint', 'object'] as const).flatMap(
    (type) => [type, `${type}[]`] as const,
  ),
  'auto',
  'string*',
  'geopolygon',
  'image',
] as const

/** A text of characters, or a list of them. */
type Symbols = string | readonly string[]

/** How a field is kept under its own name. The Builder's filters, facets and order do not depend on it. */
export interface TypesenseField {
  readonly type?: (typeof TYPES)[number]
  /** Another name in the documents. */
  readonly name?: string
  /** Has words looked for in a field that only Typesense has. */
  readonly searchable?: boolean
  /** Leaves it out of the documents. */
  readonly excluded?: boolean
  readonly optional?: boolean
  readonly store?: boolean
  readonly sort?: boolean
  readonly facet?: boolean
  readonly index?: boolean
  /** Has a one-word search match inside words too. */
  readonly infix?: boolean
  readonly stem?: boolean
  readonly locale?: string
  readonly token_separators?: Symbols
  readonly symbols_to_index?: Symbols
  /** A constant, or a function of the document's own fields. */
  readonly valueFrom?: string | number | boolean | readonly unknown[] | Json | ((document: Json) => unknown)
  /** Changes a value that is not null. */
  transformTo?(value: unknown, document: Json): unknown
}

export interface TypesenseEntity {
  readonly fields?: Readonly<Record<string, TypesenseField>>
  readonly token_separators?: Symbols
  readonly symbols_to_index?: Symbols
  readonly default_sorting_field?: string
  readonly enable_nested_fields?: boolean
  /** Parameters for each of the entity's searches that has text, as for `options()`. */
  readonly searchParameters?: Readonly<Json>
}

export type Entities = Readonly<Record<string, TypesenseEntity>>

/** The parameters that go into the schema as they are. */
export const PASSED = ['optional', 'store', 'sort', 'facet', 'index'] as const
export const ANALYSIS = ['stem', 'locale', 'token_separators', 'symbols_to_index'] as const

const FIELD_OPTIONS = [
  'type',
  'name',
  'searchable',
  'excluded',
  'infix',
  'valueFrom',
  'transformTo',
  ...PASSED,
  ...ANALYSIS,
]
const ENTITY_OPTIONS = [
  'fields',
  'token_separators',
  'symbols_to_index',
  'default_sorting_field',
  'enable_nested_fields',
  'searchParameters',
]

export function checkEntities(entities: Entities = {}): void {
  for (const [entity, options] of Object.entries(entities)) {
    checkOptionNames(`Typesense's ${entity}`, options, ENTITY_OPTIONS)
    if (options.searchParameters?.filter_by !== undefined)
      throw invalidOption(
        `Typesense's ${entity} cannot have "filter_by", since its parameters apply only with text. Use a default scope.`,
      )
    for (const [name, field] of Object.entries(options.fields ?? {})) {
      const owner = `Typesense's ${entity}.${name}`
      checkOptionNames(owner, field, FIELD_OPTIONS)
      if (field.type !== undefined && !TYPES.includes(field.type))
        throw invalidOption(`${owner} cannot have the type "${field.type}". ${choices(field.type, 'Types', TYPES)}`)
      if (!isStorable(field.name ?? name))
        throw invalidOption(
          `${owner} needs another "name": "id", and names that begin with "_" or "scout_", are taken.`,
        )
    }
  }
}

/** `id` is the document's own. */
export function isStorable(name: string): boolean {
  return name !== 'id' && isOwnName(name)
}

/** An entity's options, checked against its fields. An index of vectors has none. */
export function overridesOf(entities: Entities | undefined, index: IndexDefinition): TypesenseEntity {
  if (index.vectors) return {}
  const options = forEntity(entities, index) ?? {}
  const declared = [...index.textFields, ...index.valueFields].map(({ name }) => name)
  for (const [name, field] of Object.entries(options.fields ?? {})) {
    const owner = `Typesense's ${index.entity}.${name}`
    if (!declared.includes(name) && (field.type === undefined || field.valueFrom === undefined)) {
      throw invalidOption(
        `${owner} is not in @Searchable, so it needs a "type" and a "valueFrom". ${choices(name, 'Fields', new Set(declared))}`,
      )
    }
    if (field.searchable === false && index.textFields.some((text) => text.name === name))
      throw invalidOption(`${owner} cannot have searchable: false. Take it out of the entity's "fields".`)
  }
  return options
}

/** Whether the server splits the entity's text into words, in place of Scout. */
export function isAnalysedByServer({ fields = {}, token_separators, symbols_to_index }: TypesenseEntity): boolean {
  const parameters = Object.values(fields).flatMap((field) => ANALYSIS.map((name) => field[name]))
  return [token_separators, symbols_to_index, ...parameters].some(Boolean)
}

/** Whether just the entity's own fields are searched, and the documents have each as it is, under its name. */
export function keepsTexts({ textFields }: IndexDefinition, entity: TypesenseEntity): boolean {
  const isKept = (field: string): boolean => {
    const { name = field, excluded, store, infix, valueFrom, transformTo } = fieldOptions(entity, field)
    return (
      name === field &&
      isStorable(name) &&
      !excluded &&
      store !== false &&
      !infix &&
      valueFrom === undefined &&
      !transformTo
    )
  }
  const isDeclared = (field: string): boolean => textFields.some(({ name }) => name === field)
  const hasOthers = Object.entries(entity.fields ?? {}).some(
    ([name, { searchable }]) => searchable && !isDeclared(name),
  )
  return !isAnalysedByServer(entity) && !hasOthers && textFields.every(({ name }) => isKept(name))
}

export function symbolsIn(symbols: Symbols | undefined): string[] {
  return [...[symbols ?? []].flat().join('')]
}

export function indexedSymbols(entity: TypesenseEntity): string[] {
  return [entity, ...Object.values(entity.fields ?? {})].flatMap(({ symbols_to_index }) => symbolsIn(symbols_to_index))
}

export function fieldOptions({ fields = {} }: TypesenseEntity, name: string): TypesenseField {
  return (Object.hasOwn(fields, name) && fields[name]) || {}
}

/** The entity's fields by their names in Scout, with `valueFrom` and `transformTo` applied. */
export function overridden(index: IndexDefinition, entity: TypesenseEntity, document: SearchDocument): Json {
  const own = ownFields(index, document)
  const result = { ...own }
  for (const { name } of index.valueFields) {
    const point = pointOf(document.values[name])
    if (point) result[name] = [point.lat, point.lng]
  }
  for (const [name, options] of Object.entries(entity.fields ?? {})) {
    const { valueFrom } = options
    const value: unknown = typeof valueFrom === 'function' ? valueFrom(own) : (valueFrom ?? result[name])
    result[name] =
      options.transformTo && value !== null && value !== undefined ? options.transformTo(value, own) : value
  }
  return result
}
