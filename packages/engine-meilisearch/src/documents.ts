import {
  type IndexDefinition,
  indexedFields,
  numbersOf,
  pointOf,
  type RejectedDocument,
  type SearchDocument,
} from '@typeorm-scout/contract'
import {
  Attribute,
  analysed,
  codesOf,
  commonFields,
  documentId,
  type Entry,
  type Json,
  ownFields,
  pointField,
  spaceAttribute,
} from '@typeorm-scout/server-kit'
import type { Language } from '@typeorm-scout/text'
import { fitted } from './long-texts/fitted.js'
import { ID } from './schema.js'

/** Stands between words that are no neighbours. No query has it. */
const FILLER = '+'

export function idOf(key: string): string {
  return documentId(key, 'hashed')
}

export function recordOf(
  index: IndexDefinition,
  language: Language | undefined,
  document: SearchDocument,
): Entry | RejectedDocument {
  const { key, text, values } = document
  const record: Json = { [ID]: idOf(key), ...ownFields(index, document), ...commonFields(index, document) }
  for (const { name } of index.textFields) {
    const { words, stems } = analysed(text[name], language)
    // The server cannot turn typos off for one search, so a second copy forgives none. It has the stems too.
    const forms = language ? [...new Set(words.flat())].filter((word) => language.stem(word) !== word) : []
    const [loose, exact] = [words, forms.length > 0 ? [...stems, forms.flatMap((word) => [word, FILLER])] : stems].map(
      fitted,
    )
    if (!loose || !exact)
      return {
        key,
        reason: `"${name}" has more different words than Meilisearch indexes in a field. Split or shorten it.`,
      }
    record[Attribute.words(name)] = loose
    record[Attribute.exact(name)] = exact
  }
  for (const field of indexedFields(index)) {
    const codes = codesOf(values[field.name])
    if (codes.length > 0) record[Attribute.code(field)] = field.list ? codes : codes[0]
  }
  const point = pointOf(values[pointField(index) ?? ''])
  const vectors = index.vectors && {
    [spaceAttribute(index.vectors)]: document.vectors?.length ? document.vectors.map(numbersOf) : null,
  }
  return { key, json: JSON.stringify({ ...record, _geo: point, _vectors: vectors }) }
}
