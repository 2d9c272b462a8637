import {
  digest,
  type IndexDefinition,
  numbersOf,
  pointOf,
  type SearchDocument,
  scalarsOf,
} from '@typeorm-scout/contract'
import { analysed, type Entry, innerWordsOf, type Json } from '@typeorm-scout/server-kit'
import { accentMarks, fold, hashOfWords, type Language } from '@typeorm-scout/text'
import { Field, vectorField } from './schema.js'
import { encodeValue } from './values.js'

/** An `_id` has 1 to 512 bytes. The key itself is a field. */
export function idOf(key: string): string {
  return /^[^#].{0,127}$/su.test(key) ? key : `#${digest(key, 40)}`
}

export function wholeHash(words: readonly string[]): string {
  return hashOfWords(words).toString(36)
}

export function indexing(
  index: IndexDefinition,
  language: Language | undefined,
  { key, text, values, vectors = [] }: SearchDocument,
): Entry {
  const source: Json = { [Field.key]: key }
  for (const { name } of index.textFields) {
    const { words: texts, stems } = analysed(text[name], language)
    const inner = innerWordsOf(text[name], texts, index.language, language)
    const marks = (text[name] ?? []).flatMap(accentMarks).map(({ word }) => [word])
    source[Field.words(name)] = [...texts, ...inner.words, ...marks].map((words) => words.join(' '))
    source[Field.whole(name)] = texts.map(wholeHash)
    if (language) source[Field.stems(name)] = [...stems, ...inner.stems].map((words) => words.join(' '))
  }
  for (const { name, type } of index.valueFields) {
    const point = pointOf(values[name])
    const scalars = scalarsOf(values[name])
    source[Field.value(name)] = point ? `${point.lat},${point.lng}` : scalars.map(encodeValue)
    if (type === 'text') source[Field.folded(name)] = scalars.map((value) => fold(String(value)))
  }
  const space = index.vectors
  if (space) source[Field.passages] = vectors.map((vector) => ({ [vectorField(space)]: numbersOf(vector) }))
  return { key, json: `${JSON.stringify({ index: { _id: idOf(key) } })}\n${JSON.stringify(source)}\n` }
}

export function deleting(key: string): Entry {
  return { key, json: `${JSON.stringify({ delete: { _id: idOf(key) } })}\n` }
}
