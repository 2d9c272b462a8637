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
  type Json,
  ownFields,
  spaceAttribute,
} from '@typeorm-scout/server-kit'
import type { Language } from '@typeorm-scout/text'
import { ID, pointField } from './schema.js'

/** The server ignores an attribute's words past this position. Each item of a list begins 8 further on. */
const POSITIONS = 65_535
const ITEM_GAP = 8
/** Of a text that is too long, so many positions keep their order. The rest is each new word once. */
const ORDERED_POSITIONS = 20_000
/** Stands between words that are no neighbours. No query has it. */
const FILLER = '+'

export function idOf(key: string): string {
  return documentId(key, 'hashed')
}

function positionsOf(texts: readonly (readonly string[])[]): number {
  return texts.reduce((sum, words) => sum + words.length + ITEM_GAP, 0)
}

/** Undefined if there are too many different words. */
function fitted(texts: readonly (readonly string[])[]): string[] | undefined {
  if (positionsOf(texts) <= POSITIONS) return texts.map((words) => words.join(' '))
  const start: string[][] = []
  let room = ORDERED_POSITIONS
  for (const words of texts) {
    if (room > 0) start.push(words.slice(0, room))
    room -= words.length + ITEM_GAP
  }
  const known = new Set(start.flat())
  const shortened = [...start, [...new Set(texts.flat())].filter((word) => !known.has(word))]
  return positionsOf(shortened) <= POSITIONS ? fitted(shortened) : undefined
}

export function recordOf(
  index: IndexDefinition,
  language: Language | undefined,
  document: SearchDocument,
): { key: string; json: string } | RejectedDocument {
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
