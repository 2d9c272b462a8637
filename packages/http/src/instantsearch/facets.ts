import type { Builder, FacetCount } from '@typeorm-scout/core'
import type { HelpField } from '@typeorm-scout/query'
import { isPlain, type Plain } from '../record.js'
import { type Tags, tagged } from './highlights.js'

export function labelOf(value: unknown): string {
  return value instanceof Date ? value.toISOString() : String(value)
}

/**
 * The lowest and the highest value of a number among the matches, which a range widget needs. `builder` has no order yet,
 * and `beforeSearch` is awaited before each search with it.
 */
export async function statsOf(
  builder: Builder<Plain>,
  { name, type, sortable }: HelpField,
  counts: readonly FacetCount<unknown>[],
  isComplete: boolean,
  beforeSearch: () => Promise<void>,
): Promise<{ min: number; max: number } | undefined> {
  if (type !== 'number' || counts.length === 0 || !(isComplete || sortable)) return undefined
  const first = async (direction: 'asc' | 'desc'): Promise<unknown> => {
    await beforeSearch()
    const row = await builder.orderBy(name, direction).first()
    return name.split('.').reduce<unknown>((value, step) => (isPlain(value) ? value[step] : undefined), row)
  }
  const values = (isComplete ? counts.map(({ value }) => value) : await Promise.all([first('asc'), first('desc')])).map(
    Number,
  )
  return values.some(Number.isNaN) ? undefined : { min: Math.min(...values), max: Math.max(...values) }
}

/** A letter for a letter, so that places in it are places in the text. */
function plainLetters(text: string): string {
  return text.replace(/./gs, (letter) => letter.normalize('NFD').charAt(0).toLowerCase().charAt(0))
}

/** The values of a facet that have some text, for the search box of a refinement list. */
export async function facetHits(
  builder: Builder<Plain>,
  { name }: HelpField,
  text: string,
  count: number,
  limit: number,
  tags: Tags,
): Promise<Plain> {
  const wanted = plainLetters(text.normalize().trim())
  const { facets } = await builder.facets(name, { limit }).paginate({ perPage: 1 })
  const counts = facets[name] ?? []
  const hits = counts.flatMap(({ value, count }) => {
    const label = labelOf(value)
    const at = plainLetters(label).indexOf(wanted)
    return at < 0
      ? []
      : { value: label, count, highlighted: tagged(label, wanted ? [[at, at + wanted.length]] : [], tags) }
  })
  return { facetHits: hits.slice(0, count), exhaustiveFacetsCount: counts.length < limit }
}
