import {
  type IndexDefinition,
  indexedFields,
  pointOf,
  putAt,
  type SearchDocument,
  scalarsOf,
} from '@typeorm-scout/contract'
import {
  Attribute,
  codesOf,
  commonFields,
  documentId,
  type Json,
  ownFields,
  pointField,
} from '@typeorm-scout/server-kit'
import { isKept, partName, SORTED_LENGTH, searchedAttribute } from './schema.js'
import { hasInteger, NULL, storedInteger } from './values.js'

export function idOf(key: string): string {
  return documentId(key, 'hashed')
}

function laterParts(attribute: string, code: string): Json {
  const parts: Json = {}
  for (let part = 1; part * SORTED_LENGTH < code.length; part++)
    parts[partName(attribute, part)] = code.slice(part * SORTED_LENGTH, (part + 1) * SORTED_LENGTH)
  return parts
}

export function recordOf(index: IndexDefinition, document: SearchDocument): Json {
  const { key, text, values } = document
  const record: Json = { objectID: idOf(key), ...commonFields(index, document) }
  Object.assign(record, laterParts(Attribute.order, String(record[Attribute.order] ?? '')))
  for (const [name, value] of Object.entries(ownFields(index, document))) {
    if (isKept(index, name)) putAt(record, name.split('.'), value)
  }
  for (const { name } of index.textFields) {
    if (searchedAttribute(index, name) !== name) record[Attribute.words(name)] = text[name]
  }
  for (const field of indexedFields(index)) {
    const codes = codesOf(values[field.name])
    const [code] = codes
    if (code !== undefined) record[Attribute.code(field)] = field.list ? codes : code
    if (code !== undefined && field.sortable) Object.assign(record, laterParts(Attribute.code(field), code))
    if (!hasInteger(field)) continue
    const integers = scalarsOf(values[field.name]).map((value) => Number(storedInteger(field.type, value)))
    record[Attribute.range(field)] = field.list ? integers : (integers[0] ?? Number(NULL))
  }
  const point = pointOf(values[pointField(index) ?? ''])
  return point ? { ...record, _geoloc: point } : record
}
