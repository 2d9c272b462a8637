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
  innerWordsOf,
  type Json,
  ownFields,
  pointField,
  shortTexts,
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

/** The words that differ from their stems, as one text if there are any. */
function formsOf(texts: readonly string[][], language: Language | undefined): string[][] {
  const forms = language ? [...new Set(texts.flat())].filter((word) => language.stem(word) !== word) : []
  return forms.length > 0 ? [forms.flatMap((word) => [word, FILLER])] : []
}

export function recordOf(
  index: IndexDefinition,
  language: Language | undefined,
  document: SearchDocument,
): Entry | RejectedDocument {
  const { key, text, values } = document
  const record: Json = {
    [ID]: idOf(key),
    ...ownFields(index, document),
    ...commonFields(index, document),
    ...shortTexts(index, document),
  }
  for (const { name } of index.textFields) {
    const { words, stems } = analysed(text[name], language)
    const inner = innerWordsOf(text[name], words, index.language, language)
    // The server cannot turn typos off for one search, so a second copy forgives none. It has the stems too, and the inner
    // words, which would keep the first copy from equalling a query.
    const loose = fitted(words)
    const own = [...stems, ...formsOf(words, language)]
    const exact = fitted([...own, ...inner.stems, ...formsOf(inner.words, language)]) ?? fitted(own)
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
