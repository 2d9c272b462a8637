import { createHash } from 'node:crypto'
import type { SearchDocument } from '@typeorm-scout/contract'
import { type EntityModel, isToMany, resolvePath } from '@typeorm-scout/mapping'

/**
 * Gives 52 bits that tell documents apart. The stored checksum cannot: it is a sum of weak hashes, which often stays the
 * same when two texts change their last characters together, as "Chapter 1" and "chapter-1" do.
 */
export function fingerprinter({ metadata, hooks, texts, schema }: EntityModel): (document: SearchDocument) => number {
  // Related rows come in whatever order the database likes.
  const isUnordered = (name: string): boolean =>
    !hooks.toSearchableArray && resolvePath(metadata, name).relations.some(isToMany)
  const fieldsOf = (names: Iterable<string>): [string, boolean][] =>
    Array.from(names, (name) => [name, isUnordered(name)])
  const [textFields, valueFields] = [fieldsOf(texts.keys()), fieldsOf(schema.values.keys())]
  return ({ text, values }) => {
    let content = ''
    for (const [name, unordered] of textFields) content += spelled(text[name], unordered)
    for (const [name, unordered] of valueFields) content += spelled(values[name], unordered)
    const hash = createHash('sha256').update(content).digest()
    return hash.readUIntBE(0, 6) * 16 + (hash.readUInt8(6) >> 4)
  }
}

/** A text for a field's content that no other content has. */
export function spelled(value: unknown, unordered: boolean): string {
  if (typeof value === 'string') return `${value.length}:${value}`
  if (!Array.isArray(value)) return `=${typeof value === 'object' ? JSON.stringify(value) : String(value)};`
  const parts = value.map((each) => spelled(each, false))
  return `[${(unordered ? parts.sort() : parts).join('')}]`
}
