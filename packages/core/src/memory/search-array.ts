import {
  checkOptionNames,
  choices,
  documentReader,
  type SearchDocument,
  type Shape,
  shapeOf,
} from '@typeorm-scout/contract'
import { MEMORY_CAPABILITIES, searchDocuments } from '@typeorm-scout/matching'
import { type Builder, builderFor } from '../builder/builder.js'
import type { SearchTarget } from '../builder/target.js'
import { automaticFields, leafNames } from '../entity/auto-fields.js'
import { driverValue } from '../entity/columns.js'
import { fieldValueOf, textsOf } from '../entity/document-values.js'
import type { Row, SearchableOptions } from '../entity/options.js'
import { checkSortable, declarationOf, declaredShape, invalidDefinition, type ValueField } from '../entity/schema.js'

const OPTION_NAMES = [
  'fields',
  'filterable',
  'sortable',
  'language',
  'synonyms',
  'stopWords',
  'analysis',
  'typos',
  'types',
] as const

export type SearchArrayOptions<T extends object> = Pick<SearchableOptions<T>, (typeof OPTION_NAMES)[number]>

const NAME = 'the array'
const PLACE = 'scoutPlace'

/**
 * Searches plain objects in memory, with the same Builder. Ties keep the array's order. An item's
 * key is its `id` if it has one, and otherwise its place in the array.
 *
 * ```ts
 * await searchArray(people, 'jhon').where('age', '>', 30).get()
 * ```
 */
export function searchArray<T extends object>(
  items: Iterable<T>,
  text?: string | null,
  options: SearchArrayOptions<NoInfer<T>> = {},
): Builder<T> {
  checkOptionNames('searchArray', options, OPTION_NAMES)
  return builderFor<T>(arrayTarget([...items] as Row[], options as SearchableOptions<Row>), text)
}

function arrayTarget(rows: readonly Row[], options: SearchableOptions<Row>): SearchTarget {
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

  const { words, queryFilter, filter = (text: string): string => text } = declared.analysis
  const documents = rows.map(
    (row, place): SearchDocument => ({
      key: String(place),
      text: Object.fromEntries(
        declared.textFields.map(({ name }) => [name, textsOf(documentReader(name)(row)).map(filter)]),
      ),
      values: Object.fromEntries([
        [PLACE, place],
        ...fields.map((field) => [field.name, fieldValueOf(field, documentReader(field.name)(row))]),
      ]),
    }),
  )
  const valueFields = [...fields, valueField(PLACE, { type: 'number', list: false })]
  const index = {
    name: NAME,
    liveName: NAME,
    entity: NAME,
    language: declared.language,
    rules: declared.rules,
    analysis: words,
    textFields: declared.textFields.map((field) => ({ ...field, list: Boolean(shape(field.name)?.list) })),
    valueFields,
    keyFields: [PLACE],
  }
  return {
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
