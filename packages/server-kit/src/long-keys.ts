// A server orders a long text by its start and then by a hash. A natural order must hold to the text's end, so the
// few hits whose keys begin alike are put in order here.

import { bestHits, type RankedHit, scalarsOf } from '@typeorm-scout/contract'
import { type Condition, compareScalars, conditionsOf, type Filter, not, or } from '@typeorm-scout/query'
import { codeOf, firstBytes, TEXT_BYTES } from './codes.js'
import { valueField } from './record.js'
import {
  DEFAULT_SCAN_LIMIT,
  limitExceeded,
  type Server,
  type ServerHit,
  type ServerRequest,
  type ServerResult,
} from './server.js'

/** No key has it. */
const LAST_CHARACTER = '\u{10ffff}'
const FIRST_MARGIN = 20

function isNatural({ index }: Server, field: string): boolean {
  return valueField(index, field).naturalOrderOf !== undefined
}

function isLong(value: unknown): value is string {
  return typeof value === 'string' && Buffer.byteLength(value) > TEXT_BYTES
}

function tooManyAlike({ name, scanLimit = DEFAULT_SCAN_LIMIT }: Server): Error {
  return limitExceeded(
    `${name} sorts by the first ${TEXT_BYTES} bytes of a text, and more than ${scanLimit} matches begin alike. ` +
      `Narrow the search with words or other conditions, or raise the driver's "scanLimit".`,
  )
}

/** The server's answer, with long natural keys in their true order. */
export async function searchInExactOrder(server: Server, request: ServerRequest): Promise<ServerResult> {
  const { sort, offset, limit } = request
  const fields = sort.flatMap((entry) => (entry.by === 'field' ? entry.field : []))
  if (!fields.some((field) => isNatural(server, field))) return server.search(request)

  const sortValuesOf = ({ score, values }: ServerHit): RankedHit['sortValues'] =>
    sort.map((entry) => (entry.by === 'score' ? score : (scalarsOf(values[entry.field])[0] ?? null)))
  /** The same for neighbours that the server ordered by a hash. Undefined for a hit that is in its place. */
  const runOf = (hit: ServerHit | undefined): string | undefined => {
    const values = hit ? sortValuesOf(hit) : []
    const cut = sort.findIndex(
      (entry, at) => entry.by === 'field' && isLong(values[at]) && isNatural(server, entry.field),
    )
    if (cut < 0) return undefined
    const earlier = values.slice(0, cut).map((value) => (value === null ? '' : codeOf(value)))
    return [...earlier, Buffer.from(String(values[cut])).toString('hex', 0, TEXT_BYTES)].join()
  }
  const isOneRun = (a: ServerHit | undefined, b: ServerHit | undefined): boolean =>
    runOf(a) !== undefined && runOf(a) === runOf(b)
  const reordered = (hits: readonly ServerHit[]): ServerHit[] => {
    const runs: ServerHit[][] = []
    for (const [at, hit] of hits.entries()) {
      if (isOneRun(hit, hits[at - 1])) runs.at(-1)?.push(hit)
      else runs.push([hit])
    }
    return runs.flatMap((run) => {
      const ranked = run.map((hit) => ({ ...hit, hit, values: [], sortValues: sortValuesOf(hit) }))
      return bestHits(ranked, { ...request, filter: undefined, offset: 0, limit: run.length }).map(({ hit }) => hit)
    })
  }

  const asked = { ...request, select: [...new Set([...request.select, ...fields])] }
  const result = await server.search(asked)
  const mayBeginEarlier = offset > 0 && runOf(result.hits[0]) !== undefined
  const mayGoOn = result.hits.length === limit && runOf(result.hits.at(-1)) !== undefined
  if (!mayBeginEarlier && !mayGoOn) return { ...result, hits: reordered(result.hits) }

  // The page is read again with its surroundings, until the runs at its two ends are whole.
  const { scanLimit = DEFAULT_SCAN_LIMIT } = server
  for (let margin = Math.min(FIRST_MARGIN, scanLimit); ; margin = Math.min(10 * margin, scanLimit)) {
    const before = mayBeginEarlier ? Math.min(margin, offset) : 0
    const wider = { offset: offset - before, limit: before + limit + (mayGoOn ? margin : 0) }
    const { hits } = await server.search({ ...asked, ...wider, facets: [], needsTotal: false })
    const page = hits.slice(before, before + limit)
    const isCutShort =
      (mayBeginEarlier && wider.offset > 0 && isOneRun(page[0], hits[0])) ||
      (mayGoOn && hits.length === wider.limit && isOneRun(page.at(-1), hits.at(-1)))
    if (!isCutShort) return { ...result, hits: reordered(hits).slice(before, before + limit) }
    if (margin >= scanLimit) throw tooManyAlike(server)
  }
}

type LongBound = Extract<Condition, { type: 'compare' }> & { readonly value: string }

/** The request with no `<` or `>` on a long natural key, as a cursor has. The keys that begin as that one does are listed. */
export async function withoutLongBounds(server: Server, request: ServerRequest): Promise<ServerRequest> {
  const isLongBound = (filter: Filter): filter is LongBound =>
    filter.type === 'compare' && filter.operator !== '=' && isLong(filter.value) && isNatural(server, filter.field)
  const others = request.filters.filter((filter) => !conditionsOf(filter).some(isLongBound))
  if (others.length === request.filters.length) return request

  const listed = async ({ field, operator, value }: LongBound): Promise<Filter> => {
    const { scanLimit = DEFAULT_SCAN_LIMIT } = server
    const min = firstBytes(value, TEXT_BYTES - Buffer.byteLength(LAST_CHARACTER))
    const max = min + LAST_CHARACTER
    const { hits } = await server.search({
      ...request,
      filters: [...others, { type: 'between', field, min, max }],
      sort: [{ by: 'field', field, direction: 'asc' }],
      select: [field],
      offset: 0,
      limit: scanLimit + 1,
      facets: [],
      needsTotal: false,
    })
    if (hits.length > scanLimit) throw tooManyAlike(server)
    const isAbove = operator.startsWith('>')
    const values = [...new Set(hits.flatMap((hit) => scalarsOf(hit.values[field])))].filter((key) =>
      key === value ? operator.endsWith('=') : compareScalars(key, value) > 0 === isAbove,
    )
    const beyond: Filter = { type: 'compare', field, operator: isAbove ? '>' : '<', value: isAbove ? max : min }
    return values.length > 0 ? or([beyond, { type: 'in', field, values }]) : beyond
  }
  const rewritten = async (filter: Filter): Promise<Filter> => {
    if (isLongBound(filter)) return listed(filter)
    if (filter.type === 'not') return not(await rewritten(filter.filter))
    return 'filters' in filter ? { ...filter, filters: await Promise.all(filter.filters.map(rewritten)) } : filter
  }
  return { ...request, filters: await Promise.all(request.filters.map(rewritten)) }
}
