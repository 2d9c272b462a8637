import { choices, documentReader, type SearchDocument, type Shape, shapeOf } from '@typeorm-scout/contract'
import {
  automaticFields,
  checkSortable,
  declarationOf,
  declaredShape,
  driverValue,
  fieldValueOf,
  invalidDefinition,
  leafNames,
  type MappingOptions,
  naturalFieldsOf,
  type Row,
  textsOf,
  type ValueField,
  withNaturalKeys,
} from '@typeorm-scout/mapping'
import { MEMORY_CAPABILITIES, searchDocuments } from '@typeorm-scout/matching'
import type { Source } from './source.js'

export interface ArraySource extends Source {
  readonly kind: 'array'
}

const NAME = 'the array'
const PLACE = 'scoutPlace'

/** Plain objects as a search sees them. */
export function arraySource(rows: readonly Row[], options: MappingOptions<Row>): ArraySource {
  const names = (): Set<string> => new Set(rows.flatMap((row) => leafNames(row)))
  const shape = (name: string): Shape | undefined => {
    const read = documentReader(name)
    const example = rows.find((row) => shapeOf(read(row)))
    const found = declaredShape(NAME, options, name) ?? (example && shapeOf(read(example)))
    if (
      found ||
      rows.length === 0 ||
      rows.some((row) => read(row) !== undefined || row[name.split('.')[0] ?? ''] === null)
    )
      return found
    throw invalidDefinition(
      NAME,
      `no item has "${name}". If it is optional, give its type in "types". ${choices(name, 'Fields', names())}`,
    )
  }
  const declared = declarationOf(NAME, options, () =>
    automaticFields(
      [...names()].flatMap((name) => {
        const found = shape(name)
        return found ? [{ name, identifier: name === 'id', ...found }] : []
      }),
      'document',
    ),
  )
  // Every item has null here, so the type of a value to compare with does not matter.
  const valueField = (name: string, found = shape(name)): ValueField => ({
    name,
    ...(found ?? { type: 'text', list: false }),
    filterable: declared.filterable.includes(name),
    sortable: declared.sortable.includes(name),
    toStored: found ? (value) => value : String,
    fromStored: (value) => driverValue(undefined, found?.type ?? 'text', value),
  })
  const fields = [...new Set([...declared.filterable, ...declared.sortable])].map((name) => valueField(name))
  for (const field of fields) checkSortable(NAME, field)
  const natural = naturalFieldsOf(declared.textOrder, fields)

  const { words, queryFilter, filter = (text: string): string => text } = declared.analysis
  const documents = rows.map(
    (row, place): SearchDocument => ({
      key: String(place),
      text: Object.fromEntries(
        declared.textFields.map(({ name }) => [name, textsOf(documentReader(name)(row)).map(filter)]),
      ),
      values: withNaturalKeys(
        natural,
        Object.fromEntries([
          [PLACE, place],
          ...fields.map((field) => [field.name, fieldValueOf(field, documentReader(field.name)(row))]),
        ]),
      ),
    }),
  )
  const valueFields = [...fields, valueField(PLACE, { type: 'number', list: false })]
  const index = {
    name: NAME,
    liveName: NAME,
    entity: NAME,
    language: declared.language,
    languages: declared.languages,
    rules: declared.rules,
    analysis: words,
    textFields: declared.textFields.map((field) => ({ ...field, list: Boolean(shape(field.name)?.list) })),
    valueFields: [...valueFields, ...natural],
    keyFields: [PLACE],
  }
  return {
    kind: 'array',
    defaults: {},
    driver: 'collection',
    capabilities: MEMORY_CAPABILITIES,
    schema: {
      index,
      queryFilter,
      values: new Map(valueFields.map((field) => [field.name, field])),
    },
    search: (request) => searchDocuments(index, () => [documents], request),
    documents: () => [documents],
    decodeKey: (key) => rows[Number(key)]?.id ?? Number(key),
    load: async (keys) => new Map(keys.map((key) => [key, rows[Number(key)] ?? {}])),
    texts: async (entities) => new Map([...entities.keys()].map((key) => [key, documents[Number(key)]?.text ?? {}])),
  }
}
