import {
  CHECKSUM_FIELD,
  digest,
  type FieldValue,
  type IndexDefinition,
  InvalidQueryError,
  messageOf,
  type SearchDocument,
  show,
} from '@typeorm-scout/contract'
import { HASH_SEED, hashText } from '@typeorm-scout/text'
import type { EntityMetadata } from 'typeorm'
import type { TextFilter } from './analysis.js'
import type { Column } from './columns.js'
import { checkSortable, declarationOf, namesIn } from './declaration.js'
import { fieldValueOf, textsOf } from './document-values.js'
import type { Row } from './entity-class.js'
import { FieldSources, type LoadedRow, type TextSource, type ValueSource } from './field-sources.js'
import { type Hooks, hooksOf, indexNameOf, scoreHookOf } from './hooks.js'
import { EntityKey } from './key.js'
import { type KeyColumn, keyColumn } from './key-columns.js'
import { type MappingOptions, weightsOf } from './options.js'
import {
  checkJoinable,
  eagerChains,
  type Relation,
  type ResolvedPath,
  relationPath,
  resolvePath,
  resolveRelations,
  withPrefixes,
} from './paths.js'
import { type ReadColumns, readColumnsOf } from './read-columns.js'
import { definitionOf, invalidDefinition, type Schema, type ValueField } from './schema.js'
import { hasFixedForm, type NaturalField, naturalFieldsOf, withNaturalKeys } from './text-order.js'

const INDEX_NAME = /^[\p{L}\p{N}_.-]{1,128}$/u

/** Everything about one searchable entity: its schema, what to load, and how a row becomes a document. */
export interface EntityModel {
  readonly metadata: EntityMetadata
  readonly schema: Schema
  readonly key: EntityKey
  readonly hooks: Hooks
  /** Changes when stored documents no longer fit the definition. Weights are not part of it. */
  readonly signature: string
  /** The relations that a document needs, parents first. */
  readonly relations: readonly (readonly Relation[])[]
  /** The paths of the fields, some of which may end at `select: false` columns. */
  readonly paths: readonly ResolvedPath[]
  /** Columns to select as text, beyond the primary key. */
  readonly textColumns: readonly KeyColumn[]
  readonly texts: ReadonlyMap<string, TextSource>
  /** Whether its texts pass through filters, and so differ from its columns. */
  readonly isFiltered: boolean
  /** The fields that no column has. */
  readonly computedFields: readonly string[]
  /** Undefined if a document may depend on any column. */
  readonly readColumns: ReadColumns | undefined
  /** Undefined for a row that should not be searchable. */
  document(row: LoadedRow): SearchDocument | undefined | Promise<SearchDocument | undefined>
}

export async function modelOf(
  metadata: EntityMetadata,
  options: MappingOptions<Row>,
  prefix: string,
): Promise<EntityModel> {
  const entity = metadata.name
  if (metadata.primaryColumns.length === 0)
    throw invalidDefinition(entity, 'it has no primary key. Mark its unique column with @PrimaryColumn().')
  const key = new EntityKey(metadata)
  const hooks = hooksOf(metadata, options)
  const chains = neededRelations(metadata, options, hooks)
  const sources = await FieldSources.of(metadata, options, hooks, chains)
  const declared = declarationOf(entity, options, () => sources.automatic())
  const { analysis } = declared
  const texts = new Map(declared.textFields.map(({ name }) => [name, filtered(sources.text(name), analysis.filter)]))

  const keyFields = metadata.primaryColumns.map((column) => column.propertyPath)
  const filterable = new Set([...keyFields, ...declared.filterable])
  const sortable = new Set([...keyFields, ...declared.sortable])
  const valueSources = new Map([...filterable, ...sortable].map((name) => [name, sources.value(name)]))
  for (const column of [metadata.deleteDateColumn, metadata.discriminatorColumn]) {
    const source = column && sources.column(column)
    if (column && source) valueSources.set(column.propertyPath, source)
  }
  const fields = Array.from(valueSources, ([name, source]) => ({
    ...source,
    name,
    filterable: filterable.has(name),
    sortable: sortable.has(name),
  }))
  for (const field of fields) checkSortable(entity, field)
  const freeForm = fields.filter((field) => !hasFixedForm(field.keyColumn?.column ?? field.path?.column))
  const natural = naturalFieldsOf(declared.textOrder, freeForm)

  const told = fields.find((field) => field.name === options.languageField)
  if (told && (told.type !== 'text' || told.list))
    throw invalidDefinition(entity, `"${told.name}" is no single text, so it cannot be the "languageField".`)

  const name = indexName(metadata, options, prefix)
  const index: IndexDefinition = {
    name,
    liveName: name,
    entity,
    language: declared.language,
    ...(declared.languages && { languages: declared.languages }),
    ...(declared.bm25 && { bm25: declared.bm25 }),
    rules: declared.rules,
    ...(analysis.words && { analysis: analysis.words }),
    textFields: declared.textFields.map((field) => ({ ...field, list: Boolean(texts.get(field.name)?.list) })),
    valueFields: [
      ...fields.map(definitionOf),
      ...natural,
      { name: CHECKSUM_FIELD, type: 'number', list: false, sortable: false },
    ],
    keyFields,
  }
  const all = [...texts.values(), ...fields]
  const paths = all.flatMap(({ path }) => path ?? [])
  const virtual = (column: Column | undefined): column is Column => Boolean(column?.isVirtual && !column.isPrimary)
  const textColumns = [...paths.map((path) => path.column), ...fields.map((field) => field.keyColumn?.column)].filter(
    virtual,
  )
  const names = [...new Set([...texts.keys(), ...valueSources.keys()])]
  const computedFields = names.filter((field) => sources.isComputed(field))
  return {
    metadata,
    key,
    hooks,
    texts,
    paths,
    computedFields,
    readColumns: readColumnsOf({
      metadata,
      fields: names,
      relations: chains,
      runsCode: computedFields.length > 0 || Object.values(hooks).some(Boolean),
      dependsOn: options.dependsOn && namesIn(entity, 'dependsOn', options.dependsOn),
    }),
    relations: chains,
    textColumns: [...new Set(textColumns)].map(keyColumn),
    signature: signatureOf(index, chains, analysis.signature),
    isFiltered: analysis.filter !== undefined,
    document: documentMaker(hooks, texts, fields, natural),
    schema: {
      index,
      values: new Map(fields.map((field) => [field.name, field])),
      createdAt: metadata.createDateColumn?.propertyPath,
      deletedAt: metadata.deleteDateColumn?.propertyPath,
      queryFilter: analysis.queryFilter,
      searchScore: scoreHookOf(metadata, options),
    },
  }
}

function filtered(source: TextSource, filter: TextFilter | undefined): TextSource {
  return filter ? { ...source, read: (row, output) => textsOf(source.read(row, output)).map(filter) } : source
}

function indexName(metadata: EntityMetadata, options: MappingOptions<Row>, prefix: string): string {
  const own = indexNameOf(metadata, options)
  if (typeof own === 'string' && own !== '' && INDEX_NAME.test(prefix + own)) return prefix + own
  throw invalidDefinition(
    metadata.name,
    `${show(typeof own === 'string' ? prefix + own : own)} cannot name an index. With its prefix, "searchableAs" must be 1 to 128 letters, digits, "_", "-" or ".".`,
  )
}

function neededRelations(
  metadata: EntityMetadata,
  options: MappingOptions<Row>,
  hooks: Hooks,
): (readonly Relation[])[] {
  const listed = (names: unknown): string[] => (Array.isArray(names) ? names.map(String) : [])
  const fields = typeof options.fields === 'object' ? weightsOf(options.fields).map(([name]) => name) : []
  const names = [fields, options.filterable, options.sortable, options.dependsOn].flatMap(listed)
  const declared = namesIn(metadata.name, 'relations', options.relations ?? [])
  const eager = Object.values(hooks).some(Boolean) ? eagerChains(metadata) : []
  try {
    const chains = [
      ...names.map((name) => resolvePath(metadata, name).relations),
      ...declared.map((path) => resolveRelations(metadata, path)),
      ...eager,
    ]
    for (const relation of chains.flat()) checkJoinable(relation)
    return withPrefixes(chains)
  } catch (error) {
    throw invalidDefinition(metadata.name, messageOf(error))
  }
}

function signatureOf(
  index: IndexDefinition,
  chains: readonly (readonly Relation[])[],
  analysis: string | undefined,
): string {
  const parts = [
    ...(analysis === undefined ? [] : [`analysis ${analysis}`]),
    ...index.textFields.map(({ name }) => `text ${name}`),
    ...index.valueFields.map(({ name, type, list, sortable }) => `value ${name} ${type} ${list} ${sortable}`),
    ...chains.map((chain) => `relation ${relationPath(chain)}`),
  ]
  return digest([index.language, index.keyFields, parts.sort()], 12)
}

function documentMaker(
  hooks: Hooks,
  texts: ReadonlyMap<string, TextSource>,
  fields: readonly (ValueField & ValueSource)[],
  natural: readonly NaturalField[],
): EntityModel['document'] {
  const textFields = Array.from(texts, ([name, { read }]) => ({ name, read, seed: hashText(HASH_SEED, name) }))
  const valueFields = fields.map((field) => ({ field, seed: hashText(~HASH_SEED, field.name) }))
  const make = (row: LoadedRow, output: object): SearchDocument => {
    const text: Record<string, string[]> = {}
    const values: Record<string, FieldValue> = {}
    // Sums, so that neither the order of the fields nor the order of joined rows matters.
    let checksum = 0
    for (const { name, read, seed } of textFields) {
      const parts = textsOf(read(row, output))
      text[name] = parts
      for (const part of parts) checksum += hashText(seed, part)
    }
    for (const { field, seed } of valueFields) {
      const value = fieldValueOf(field, field.read(row, output))
      values[field.name] = value
      if (typeof value !== 'object') checksum += hashText(seed, String(value))
      else for (const part of Object.values(value ?? [])) checksum += hashText(seed, String(part))
    }
    values[CHECKSUM_FIELD] = checksum % 2 ** 31
    return { key: row.key, text, values: withNaturalKeys(natural, values) }
  }
  const { shouldBeSearchable, toSearchableArray } = hooks
  if (!shouldBeSearchable && !toSearchableArray) return (row) => make(row, row.entity)
  return async (row) => {
    if (shouldBeSearchable && !(await shouldBeSearchable(row.entity))) return undefined
    const output = toSearchableArray ? await toSearchableArray(row.entity) : row.entity
    if (typeof output === 'object' && output !== null) return make(row, output)
    throw new InvalidQueryError('INVALID_VALUE', `toSearchableArray() returned ${show(output)}. Return an object.`)
  }
}
