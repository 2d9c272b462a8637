import {
  continuing,
  digest,
  type EngineHit,
  InvalidQueryError,
  keysetOrder,
  type SearchResult,
  toScalar,
} from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import { perPageOf } from './pagination.js'
import type { CursorPage, CursorPageOptions } from './results.js'
import type { SearchRun } from './search-run.js'

/** How far writes may have moved the last row of a ranked page for the next page to still follow it. */
const DRIFT = 100

interface Position {
  /** How many rows the earlier pages held. */
  readonly seen: number
  readonly key: string
  readonly values: readonly (Scalar | null)[]
}

export async function cursorPaginate<T>(run: SearchRun<T>, options: CursorPageOptions): Promise<CursorPage<T>> {
  const perPage = perPageOf(options)
  const { request, target, state } = run
  const order = keysetOrder(target.schema.index, target.capabilities, request.sort)
  // Not the rest of the text's request, which the clock and a fallback change.
  const { text, match, fields } = request.text ?? {}
  const search = digest([target.schema.index.name, text, match, fields, request.sort], 8)
  const from = options.cursor ? decode(run, options.cursor, search, order?.map(({ field }) => field) ?? []) : undefined
  const seen = from?.seen ?? 0
  const limit = Math.max(0, Math.min(perPage + 1, request.limit - seen))

  const { result, wanted, hasMore, hits } = await run.loaded(async () => {
    let result: SearchResult
    let rest: readonly EngineHit[]
    if (order) {
      result = await run.search({
        ...continuing(request, order, from?.values),
        limit,
        facets: from ? [] : state.facets,
      })
      rest = result.hits
      // The position is a filter, and facets must not count under it.
      if (from && state.facets.length > 0) result = await run.search({ limit: 0, facets: state.facets })
    } else {
      const back = Math.min(seen, DRIFT)
      result = await run.search({
        offset: request.offset + seen - back,
        limit: limit + (from ? back + DRIFT : 0),
        facets: state.facets,
      })
      const anchor = result.hits.findIndex(({ key }) => key === from?.key)
      // If the last row itself is gone, the rows after it have moved up by one.
      rest = result.hits.slice(anchor >= 0 ? anchor + 1 : Math.max(0, back - 1)).slice(0, limit)
    }
    return { result, wanted: rest.slice(0, perPage), hasMore: rest.length > perPage }
  })
  const last = wanted.at(-1)
  return {
    ...run.contentOf(hits),
    perPage,
    hasMore,
    nextCursor:
      hasMore && last ? encode(search, { seen: seen + wanted.length, key: last.key, values: last.values }) : null,
    facets: run.facets(result),
  }
}

function encode(search: string, { seen, key, values }: Position): string {
  const texts = values.map((value) => (value === null ? null : String(value)))
  return Buffer.from(JSON.stringify([search, seen, key, texts])).toString('base64url')
}

function decode<T>(run: SearchRun<T>, cursor: string, search: string, fields: readonly string[]): Position {
  const invalid = (): InvalidQueryError =>
    new InvalidQueryError(
      'INVALID_CURSOR',
      'This cursor is not from this search. Pass the "nextCursor" of a page with the same text and order, or none to start again.',
    )
  let parts: unknown
  try {
    parts = JSON.parse(Buffer.from(cursor, 'base64url').toString())
  } catch {
    throw invalid()
  }
  const [madeFor, seen, key, texts]: unknown[] = Array.isArray(parts) ? parts : []
  if (madeFor !== search || typeof key !== 'string' || !Array.isArray(texts) || texts.length !== fields.length)
    throw invalid()
  if (typeof seen !== 'number' || !Number.isSafeInteger(seen) || seen < 1) throw invalid()
  const values = fields.map((name, i) => {
    const type = run.target.schema.values.get(name)?.type ?? 'geo'
    const text: unknown = texts[i]
    if (text === null) return null
    const value =
      type === 'number' || type === 'date'
        ? toScalar('number', Number(text))
        : type === 'geo'
          ? undefined
          : toScalar(type, text)
    if (value === undefined) throw invalid()
    return value
  })
  return { seen, key, values }
}
