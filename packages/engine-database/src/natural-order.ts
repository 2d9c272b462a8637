// No two databases fold text or read numbers alike, so a natural order is finished here, over all the matches.

import {
  conjunctsOf,
  type FieldValue,
  fieldsUsedBy,
  type IndexDefinition,
  InvalidQueryError,
  type Pace,
  requestForAll,
  type SearchRequest,
  type SearchResult,
  workOfRows,
} from '@typeorm-scout/contract'
import { type NaturalField, withNaturalKeys } from '@typeorm-scout/mapping'
import { MatchCollector } from '@typeorm-scout/matching'
import { and, conditionsOf, type Filter } from '@typeorm-scout/query'

/** Answers a request through `search`, which knows only the fields that have a column. */
export async function searchWithNaturalOrder(
  index: IndexDefinition,
  request: SearchRequest,
  search: (request: SearchRequest) => Promise<SearchResult>,
  { scanLimit, pace }: { readonly scanLimit: number; readonly pace: Pace },
): Promise<SearchResult> {
  const used = fieldsUsedBy(request)
  const natural = index.valueFields.filter(
    (field): field is NaturalField => field.naturalOrderOf !== undefined && used.has(field.name),
  )
  if (natural.length === 0) return search(request)

  const naturalField = (name: string): NaturalField | undefined => natural.find((field) => field.name === name)
  // Only a cursor's position names such a field, and facets are never counted under a position.
  const isPosition = (part: Filter): boolean => conditionsOf(part).some(({ field }) => naturalField(field))
  const parts = conjunctsOf(request.filter)
  const position = parts.filter(isPosition)
  const sort = [...(request.text ? [{ by: 'score' } as const] : []), ...requestForAll(index).sort]
  if (request.limit === 0 && position.length === 0) return search({ ...request, sort, select: [] })

  const local = { ...request, text: undefined, keys: undefined, filter: and(position), facets: [] }
  const select = [...new Set(Array.from(fieldsUsedBy(local), (name) => naturalField(name)?.naturalOrderOf ?? name))]
  const filter = and(parts.filter((part) => !isPosition(part)))
  const all = await search({ ...request, filter, sort, select, offset: 0, limit: scanLimit + 1, needsTotal: false })
  if (all.hits.length > scanLimit) {
    throw new InvalidQueryError(
      'LIMIT_EXCEEDED',
      `SQL cannot sort ${index.entity} by "${natural[0]?.naturalOrderOf}" in natural order, so Scout must read every match, and there are more than ${scanLimit}. ` +
        'Narrow the search, raise "scanLimit" in databaseEngine(), or use the "index" driver.',
    )
  }
  pace.budget?.(workOfRows(all.hits.length))
  const collector = new MatchCollector(local)
  for (const { key, score, values } of all.hits) {
    if (pace.due) await pace.run(collector.trim())
    const own: Record<string, FieldValue> = Object.fromEntries(select.map((name, at) => [name, values[at] ?? null]))
    const row = { key, values: withNaturalKeys(natural, own) }
    if (collector.admits(row)) collector.add(row, score)
  }
  return { ...(await pace.run(collector.result())), facets: all.facets }
}
