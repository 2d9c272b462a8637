import type { SearchDocument } from '@typeorm-scout/contract'
import { type EntityModel, isToMany, resolvePath } from '@typeorm-scout/mapping'

/**
 * Gives 53 bits that tell documents apart. The stored checksum cannot: it is a sum of weak hashes, which often stays the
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
    return hashOf(content)
  }
}

// Two lanes that feed their high bits back. A call to node:crypto for each document would slow an import by a sixth.
function hashOf(text: string): number {
  let a = 0x243f6a88
  let b = 0x13198a2e
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i)
    a = Math.imul(a ^ code, 0x9e3779b1)
    a ^= a >>> 15
    b = Math.imul(b + code, 0x85ebca6b)
    b ^= b >>> 13
  }
  return (a >>> 0) * 2 ** 21 + (Math.imul(b, 0xc2b2ae35) >>> 11)
}

/** A text for a field's content that no other content has. */
export function spelled(value: unknown, unordered: boolean): string {
  if (typeof value === 'string') return `${value.length}:${value}`
  if (!Array.isArray(value)) return `=${typeof value === 'object' ? JSON.stringify(value) : String(value)};`
  const parts = value.map((each) => spelled(each, false))
  return `[${(unordered ? parts.sort() : parts).join('')}]`
}
