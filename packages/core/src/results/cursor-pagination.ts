import { continuing, digest, type EngineHit, InvalidQueryError, keysetOrder, toScalar } from '@typeorm-scout/contract'
import type { Schema } from '@typeorm-scout/mapping'
import type { Scalar } from '@typeorm-scout/query'
import { askEngine } from '../search/ask.js'
import { findHits } from '../search/find-hits.js'
import type { Search } from '../search/search.js'
import { type CursorPage, type CursorPageOptions, facetsOf, pageContent } from './page.js'
import { perPageOf } from './pagination.js'

/** How far writes may have moved the last row of a ranked page for the next page to still follow it. */
const DRIFT = 100

interface Position {
  /** How many rows the earlier pages held. */
  readonly seen: number
  readonly key: string
  readonly values: readonly (Scalar | null)[]
}

export async function cursorPaginate<T>(search: Search, options: CursorPageOptions): Promise<CursorPage<T>> {
  const perPage = perPageOf(options)
  const { request, source, state } = search
  const order = keysetOrder(source.schema.index, source.capabilities, request.sort)
  // Not the rest of the text's request, which the clock and a fallback change.
  const { text, fields } = request.text ?? {}
  const match = request.text && state.match
  const id = digest([source.schema.index.name, text, match, fields, request.sort], 8)
  const ordered = order?.map(({ field }) => field) ?? []
  const from = options.cursor ? decode(source.schema, options.cursor, id, ordered) : undefined
  const seen = from?.seen ?? 0
  const limit = Math.max(0, Math.min(perPage + 1, request.limit - seen))

  // An order by fields goes on after the last row's values. A ranked one is read again around the last row's place.
  const back = Math.min(seen, DRIFT)
  const asked = order
    ? { ...continuing(request, order, from?.values), limit, facets: from ? [] : state.facets }
    : { offset: request.offset + seen - back, limit: limit + (from ? back + DRIFT : 0), facets: state.facets }
  const unseen = (hits: readonly EngineHit[]): readonly EngineHit[] => {
    if (order) return hits
    const anchor = hits.findIndex(({ key }) => key === from?.key)
    // If the last row itself is gone, the rows after it have moved up by one.
    return hits.slice(anchor >= 0 ? anchor + 1 : Math.max(0, back - 1)).slice(0, limit)
  }
  const { result, hits } = await findHits<T>(search, asked, (all) => unseen(all).slice(0, perPage))
  const rest = unseen(result.hits)
  const last = rest.length > perPage ? rest[perPage - 1] : undefined
  // The position is a filter, and facets must not count under it.
  const counted =
    order && from && state.facets.length > 0 ? await askEngine(search, { limit: 0, facets: state.facets }) : result
  return {
    ...(await pageContent(search, hits)),
    perPage,
    hasMore: last !== undefined,
    nextCursor: last ? encode(id, { seen: seen + perPage, key: last.key, values: last.values }) : null,
    facets: facetsOf(search, counted),
  }
}

function encode(search: string, { seen, key, values }: Position): string {
  const texts = values.map((value) => (value === null ? null : String(value)))
  return Buffer.from(JSON.stringify([search, seen, key, texts])).toString('base64url')
}

function decode(schema: Schema, cursor: string, search: string, fields: readonly string[]): Position {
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
    const type = schema.index.valueFields.find((field) => field.name === name)?.type ?? 'geo'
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
