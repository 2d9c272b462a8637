import type { TextMatch } from '@typeorm-scout/core'
import { isPlain, type Plain } from '../record.js'

type Ranges = TextMatch['ranges']

export interface Tags {
  readonly pre: string
  readonly post: string
}

/** InstantSearch asks for this tag when it escapes the text itself. With any other, the text goes into a page as it is. */
const PLACEHOLDER = '__ais-highlight__'

export function tagged(text: string, ranges: Ranges, { pre, post }: Tags): string {
  const part = (from: number, to?: number): string =>
    pre === PLACEHOLDER
      ? text.slice(from, to)
      : text.slice(from, to).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)
  const marked = ranges.map(
    ([start, end], place) => part(ranges[place - 1]?.[1] ?? 0, start) + pre + part(start, end) + post,
  )
  return marked.join('') + part(ranges.at(-1)?.[1] ?? 0)
}

/** So many words, from a little before the first match. */
function snippet(text: string, ranges: Ranges, count: number, tags: Tags): string {
  const words = [...text.matchAll(/\S+/g)]
  const matched = words.findLastIndex(({ index }) => index <= (ranges[0]?.[0] ?? 0))
  const first = Math.max(0, Math.min(matched - Math.floor(count / 3), words.length - count))
  const from = first > 0 ? (words[first]?.index ?? 0) : 0
  const part = text.slice(from, words[first + count]?.index).trimEnd()
  const inside = ranges
    .filter(([start]) => start >= from && start < from + part.length)
    .map(([start, end]) => [start - from, Math.min(end - from, part.length)] as const)
  return (first > 0 ? '…' : '') + tagged(part, inside, tags) + (first + count < words.length ? '…' : '')
}

interface Snippets {
  readonly lengths: ReadonlyMap<string, number>
  /** Whether a path is one of the fields, or leads to one. */
  wants(path: string): boolean
}

/** A client may list thousands of fields, so each path is looked for once, and not in every hit. */
export function snippetsOf(lengths: ReadonlyMap<string, number>): Snippets {
  const known = new Map<string, boolean>()
  const wants = (path: string): boolean => {
    const isWanted = known.get(path) ?? [...lengths.keys()].some((field) => `${field}.`.startsWith(`${path}.`))
    known.set(path, isWanted)
    return isWanted
  }
  return { lengths, wants }
}

/** A record's shape, with each value marked. With `snippets`, only those fields, each cut to so many words. */
export function highlightsOf(record: Plain, matches: readonly TextMatch[], tags: Tags, snippets?: Snippets): unknown {
  const visit = (value: unknown, path: string, isListed: boolean): unknown => {
    if (path && snippets?.wants(path) === false) return undefined
    if (Array.isArray(value))
      return value.map((element) => visit(element, path, true) ?? { value: '', matchLevel: 'none', matchedWords: [] })
    if (isPlain(value))
      return Object.fromEntries(
        Object.entries(value).map(([name, child]) => [name, visit(child, path ? `${path}.${name}` : name, isListed)]),
      )
    if (value === null || value === undefined) return undefined
    const own = value instanceof Date ? value.toJSON() : String(value)
    // The searched text is not the stored one if the entity has a filter.
    const { text = own, ranges = [] } =
      matches.find((match) => match.field === path && (!isListed || match.text === own)) ?? {}
    const length = snippets?.lengths.get(path)
    return {
      value: length === undefined ? tagged(text, ranges, tags) : snippet(text, ranges, length, tags),
      matchLevel: ranges.length > 0 ? 'full' : 'none',
      matchedWords: ranges.map((range) => text.slice(...range)),
    }
  }
  return visit(record, '', false)
}
