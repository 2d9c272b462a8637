import {
  type IndexDefinition,
  indexedFields,
  invalidOption,
  type ValueFieldDefinition,
  type ValueType,
} from '@typeorm-scout/contract'
import { Attribute, type Json, type StoredFields } from '@typeorm-scout/server-kit'
import {
  ANALYSIS,
  fieldOptions,
  isAnalysedByServer,
  isStorable,
  PASSED,
  symbolsIn,
  type TypesenseEntity,
  type TypesenseField,
} from './overrides/overrides.js'
import { vectorSchema } from './passages/passages.js'
import { attributeOf, hasCode, hasInteger } from './values.js'

interface FieldSchema extends Json {
  readonly name: string
  readonly type: string
}

/** A collection as the server describes it. */
export interface Layout {
  /** The server's major version. */
  readonly version: number
  readonly name: string
  readonly fields: readonly FieldSchema[]
  readonly synonym_sets?: readonly string[]
}

const OWN_TYPES: Readonly<Record<ValueType, string>> = {
  text: 'string',
  number: 'float',
  bigint: 'string',
  boolean: 'bool',
  date: 'int64',
  geo: 'geopoint',
}

/** Scout's words can be "c++" and "c#". */
export const WORD_SYMBOLS = ['+', '#']

/** The first version to have each parameter of a field. An older server would ignore it. */
const SINCE = { stem: 26, store: 26, token_separators: 28, symbols_to_index: 28 }

/**
 * When 0.24 replaces a text that repeats a word, it can lose that word for other documents. So before
 * this version a searched field has each word once, and phrases are looked for in a copy.
 */
const REPEATS_SINCE = 26

export function phraseAttribute(field: string): string {
  return Attribute.words(field).replace('words', 'phrases')
}

function picked(options: TypesenseField, names: readonly (keyof TypesenseField)[]): Json {
  const sent = (name: keyof TypesenseField): unknown =>
    name === 'token_separators' || name === 'symbols_to_index' ? symbolsIn(options[name]) : options[name]
  return Object.fromEntries(names.filter((name) => options[name] !== undefined).map((name) => [name, sent(name)]))
}

/** The fields under their own names, for browsers and native parameters. */
export function ownSchema(index: IndexDefinition, entity: TypesenseEntity): FieldSchema[] {
  const values = new Map(indexedFields(index).map((field) => [field.name, field]))
  return [...new Set([...values.keys(), ...Object.keys(entity.fields ?? {})])].flatMap((key) => {
    const options = fieldOptions(entity, key)
    const value = values.get(key)
    const text = index.textFields.find((field) => field.name === key)
    const name = options.name ?? key
    const isWanted = value || options.type || PASSED.some((parameter) => options[parameter] !== undefined)
    if (options.excluded || !isStorable(name) || !isWanted) return []
    const type = options.type ?? `${OWN_TYPES[value?.type ?? 'text']}${(value ?? text)?.list ? '[]' : ''}`
    const isPlain = value && options.index !== false && /^(string|int\d+|float|bool)(\[])?$/.test(type)
    return {
      name,
      type,
      optional: name !== entity.default_sorting_field,
      ...(isPlain && { facet: true, ...(value.sortable && { sort: true }) }),
      ...picked(options, [...PASSED, ...(text ? [] : (['infix', ...ANALYSIS] as const))]),
    }
  })
}

function valueSchema(field: ValueFieldDefinition): FieldSchema[] {
  if (field.type === 'geo') return [{ name: Attribute.code(field), type: 'geopoint' }]
  const copy = (name: string, type: string): FieldSchema => {
    const isMain = name === attributeOf(field)
    return { name, type: field.list ? `${type}[]` : type, facet: isMain, sort: isMain && field.sortable }
  }
  return [
    ...(hasCode(field) ? [copy(Attribute.code(field), 'string')] : []),
    ...(hasInteger(field) ? [copy(Attribute.range(field), 'int64')] : []),
  ]
}

export function collectionSchema(name: string, index: IndexDefinition, entity: TypesenseEntity, version: number): Json {
  for (const [field, options] of Object.entries(entity.fields ?? {})) {
    for (const [parameter, since] of Object.entries(SINCE)) {
      if (version >= since || options[parameter as keyof typeof SINCE] === undefined) continue
      throw invalidOption(
        `"${parameter}" of ${index.entity}.${field} needs Typesense ${since} or later. Upgrade the server, or leave it out.`,
      )
    }
  }
  const byServer = isAnalysedByServer(entity)
  const copies: FieldSchema[] = [
    ...index.textFields.flatMap((field) => [
      {
        name: Attribute.words(field.name),
        type: 'string[]',
        ...picked(fieldOptions(entity, field.name), ['infix', ...ANALYSIS]),
      },
      ...(version < REPEATS_SINCE && !byServer ? [{ name: phraseAttribute(field.name), type: 'string[]' }] : []),
      ...(index.language && !byServer ? [{ name: Attribute.exact(field.name), type: 'string[]' }] : []),
    ]),
    ...indexedFields(index).flatMap(valueSchema),
    { name: Attribute.nulls, type: 'string[]' },
    ...(index.vectors ? vectorSchema(index.vectors) : []),
    ...(index.keyFields.length > 1 ? [{ name: Attribute.order, type: 'string', sort: true }] : []),
  ]
  const { default_sorting_field, enable_nested_fields } = entity
  const own = ownSchema(index, entity)
  return {
    name,
    fields: [...own, ...copies.map((field) => ({ ...field, optional: true }))],
    default_sorting_field,
    enable_nested_fields: enable_nested_fields ?? own.some(({ type }) => type.startsWith('object')),
    ...(byServer ? picked(entity, ['token_separators', 'symbols_to_index']) : { symbols_to_index: WORD_SYMBOLS }),
  }
}

export function fieldIn(layout: Layout, name: string): FieldSchema | undefined {
  return layout.fields.find((field) => field.name === name)
}

export function fieldsIn(layout: Layout): StoredFields {
  return {
    value: (field, isSorted) => Boolean(fieldIn(layout, attributeOf(field))?.[isSorted ? 'sort' : 'name']),
    text: (name) => fieldIn(layout, Attribute.words(name)) !== undefined,
  }
}
