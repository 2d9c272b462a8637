import {
  digest,
  type IndexDefinition,
  indexedFields,
  pointOf,
  type SearchDocument,
  scalarsOf,
} from '@typeorm-scout/contract'
import {
  Attribute,
  analysed,
  codesOf,
  commonFields,
  documentId,
  firstBytes,
  innerWordsOf,
  type Json,
  shortTexts,
} from '@typeorm-scout/server-kit'
import type { Language } from '@typeorm-scout/text'
import {
  fieldOptions,
  isAnalysedByServer,
  isStorable,
  keepsTexts,
  overridden,
  type TypesenseEntity,
} from './overrides/overrides.js'
import { fieldIn, type Layout, ownSchema, phraseAttribute } from './schema.js'
import { hasCode, hasInteger, integerOf, tokensOf } from './values.js'

/** The server cuts a document's longer words, and not a query's. */
const WORD_BYTES = 96

export function idOf(key: string): string {
  return documentId(key, 'kept')
}

/** Every document of an index has this among its null marks. A search token asks for it, and so fits no other index. */
export function indexMark({ liveName }: IndexDefinition): string {
  return `i${digest(liveName, 16)}`
}

export function shortWord(word: string): string {
  return word.length * 3 <= WORD_BYTES ? word : firstBytes(word, WORD_BYTES)
}

function joined(texts: readonly string[][]): string[] {
  return texts.map((words) => words.map(shortWord).join(' '))
}

/** Ends a text that is not all of a value, so that it does not equal a query. */
function partMark(place: number): string {
  return `+##${place}`
}

/** A field's texts, and then its inner words. */
function withInner(texts: readonly string[][], inner: readonly string[][]): string[][] {
  return [...texts, ...inner.map((run, place) => [...run, partMark(texts.length + place)])]
}

/** Each word only where it first stands. */
function joinedOnce(texts: readonly string[][]): string[] {
  const seen = new Set<string>()
  const isNew = (word: string): boolean => !seen.has(word) && Boolean(seen.add(word))
  return texts.flatMap((words, place) => {
    const kept = words.map(shortWord).filter(isNew)
    const mark = partMark(place)
    return kept.length === 0
      ? []
      : [...kept, ...(kept.length < words.length && kept.at(-1) !== mark ? [mark] : [])].join(' ')
  })
}

/** Makes each document's line of an import into this collection. */
export function lineMaker(
  index: IndexDefinition,
  entity: TypesenseEntity,
  layout: Layout,
  language: Language | undefined,
): (document: SearchDocument, more?: Json) => string {
  const byServer = isAnalysedByServer(entity)
  const isKept = keepsTexts(index, entity)
  const mark = indexMark(index)
  const valueFields = indexedFields(index)
  // Until its import, a field whose type has changed must not make the old collection refuse the whole document.
  const retyped = ownSchema(index, entity)
    .filter(({ name, type }) => !/auto|\*/.test(type) && (fieldIn(layout, name)?.type ?? type) !== type)
    .map(({ name }) => name)
  return (document, more) => {
    const own = overridden(index, entity, document)
    const common = commonFields(index, document)
    const record: Json = {
      id: idOf(document.key),
      ...common,
      [Attribute.nulls]: [mark, common[Attribute.nulls]].flat(),
      ...(isKept && shortTexts(index, document)),
      ...more,
    }
    for (const [key, value] of Object.entries(own)) {
      const { name = key, excluded } = fieldOptions(entity, key)
      if (value !== null && !excluded && isStorable(name) && !retyped.includes(name)) record[name] = value
    }
    for (const { name } of index.textFields) {
      const { valueFrom, transformTo } = fieldOptions(entity, name)
      const texts = valueFrom !== undefined || transformTo ? [own[name] ?? []].flat().map(String) : document.text[name]
      const { words, stems } = analysed(byServer ? [] : texts, language)
      const inner = innerWordsOf(byServer ? [] : texts, words, index.language, language)
      const hasCopy = fieldIn(layout, phraseAttribute(name)) !== undefined
      const searched = hasCopy ? joinedOnce : joined
      record[Attribute.words(name)] = byServer
        ? texts?.map((text) => text.toWellFormed())
        : searched(withInner(words, inner.words))
      if (language && !byServer) record[Attribute.exact(name)] = searched(withInner(stems, inner.stems))
      if (hasCopy) record[phraseAttribute(name)] = joined(words)
    }
    // JSON.stringify cannot write an int64.
    let integers = ''
    for (const field of valueFields) {
      const value = document.values[field.name]
      const point = pointOf(value)
      const scalars = scalarsOf(value)
      if (point) record[Attribute.code(field)] = [point.lat, point.lng]
      if (scalars.length === 0) continue
      const codes = hasCode(field) ? codesOf(value).map(tokensOf) : undefined
      if (codes) record[Attribute.code(field)] = field.list ? codes : codes[0]
      const numbers = hasInteger(field) ? scalars.map(integerOf).join(',') : undefined
      if (numbers) integers += `,"${Attribute.range(field)}":${field.list ? `[${numbers}]` : numbers}`
    }
    return `${JSON.stringify(record).slice(0, -1)}${integers}}`
  }
}
