// The texts that a hit can bring. Long ones would cost each search more than the server's work does, so a record has its short ones apart.

import type { IndexDefinition, SearchDocument } from '@typeorm-scout/contract'
import { Attribute, type Json } from './record.js'
import type { ServerHit, ServerRequest } from './server.js'

const LONGEST_VALUE = 160
const MOST_VALUES = 8

/** Each field's short values, and null if it has others. */
type ShortTexts = Readonly<Record<string, readonly (string | null)[] | undefined>>

/** For a record. */
export function shortTexts({ textFields }: IndexDefinition, { text }: SearchDocument): Json {
  const entries = textFields.map(({ name }) => {
    const values = text[name] ?? []
    const short = values.filter(({ length }) => length <= LONGEST_VALUE).slice(0, MOST_VALUES)
    return [name, short.length < values.length ? [...short, null] : short]
  })
  return entries.length > 0 ? { [Attribute.short]: JSON.stringify(Object.fromEntries(entries)) } : {}
}

/** What a search must retrieve for `withTexts`. */
export function textAttributes({ text, texts }: ServerRequest): string[] {
  if (!texts || !text) return []
  return texts === 'short' ? [Attribute.short] : text.fields.map(({ name }) => name)
}

/** The hit, with the texts of its record that the request asks for. */
export function withTexts(hit: ServerHit, { text, texts }: ServerRequest, record: Json): ServerHit {
  if (!texts || !text) return hit
  // A record of an earlier release has no short texts.
  const short = texts === 'short' ? (JSON.parse(String(record[Attribute.short] ?? '{}')) as ShortTexts) : undefined
  const fields = text.fields.map(({ name }) => ({
    name,
    values: short ? (short[name] ?? [null]) : [record[name] ?? []].flat().map(String),
  }))
  return {
    ...hit,
    texts: Object.fromEntries(fields.map(({ name, values }) => [name, values.filter((value) => value !== null)])),
    hasMoreText: fields.some(({ values }) => values.some((value) => value === null)),
  }
}
