import { channel } from 'node:diagnostics_channel'
import { setMaxListeners } from 'node:events'
import { type Events, hasCode, type SearchEvent } from '@typeorm-scout/contract'
import { breakerOf } from '../sources/circuit-breaker.js'
import { fallbackSource } from '../sources/fallback.js'
import type { SearchSource } from '../sources/search-source.js'
import { askByWords } from './ask.js'
import { prepare } from './prepare.js'
import { answeredBy, type Search } from './search.js'
import type { SearchState } from './state.js'

const diagnostics = channel('typeorm-scout:search')
const UNAVAILABLE = ['ENGINE_FAILED', 'INDEX_MISSING', 'INDEX_DAMAGED', 'FOREIGN_INDEX'] as const

/** What is done with a prepared search, such as making a page of it. */
export type Work<R> = (search: Search) => Promise<R>

/** The drivers to ask, in turn, when the engine is down. */
export function fallbackDrivers(source: SearchSource, { fallbacks }: SearchState): string[] {
  const declared = source.kind === 'entity' ? source.entity.fallbackIndex?.driver : undefined
  return [...(fallbacks?.drivers ?? []), ...(declared === undefined ? [] : [declared])]
}

/** Runs a search on the first engine that answers, with the first algorithm that finds a row. */
export async function run<R>(own: SearchSource, state: SearchState, work: Work<R>, isAnnounced = true): Promise<R> {
  const started = performance.now()
  const drivers = fallbackDrivers(own, state)
  const asked = drivers.length > 0 ? { ...state, fallbacks: { algorithms: [], drivers, ...state.fallbacks } } : state
  // A search of many entities shares one signal, and Node warns of more than ten listeners.
  if (state.signal instanceof EventTarget) setMaxListeners(0, state.signal)
  const breaker = drivers.length > 0 && state.within === undefined ? breakerOf(own) : undefined
  for (let source = own, next = 0; ; next++) {
    const driver = drivers[next]
    if (source === own && own.kind === 'entity' && driver !== undefined && breaker?.isOpen) {
      source = await fallbackSource(own, driver)
      continue
    }
    try {
      const { search, result } = await onEngine(source, asked, work)
      if (source === own && !search.last?.result.cached) breaker?.answered()
      if (isAnnounced && own.kind === 'entity') announce(own.context.events, search, started)
      return result
    } catch (error) {
      if (source === own && hasCode(error, 'ENGINE_FAILED')) breaker?.failed()
      const isDown = UNAVAILABLE.some((code) => hasCode(error, code))
      if (own.kind === 'array' || driver === undefined || !isDown) throw error
      own.context.events.report(error)
      source = await fallbackSource(own, driver)
    }
  }
}

async function onEngine<R>(
  source: SearchSource,
  state: SearchState,
  work: Work<R>,
): Promise<{ search: Search; result: R }> {
  const others =
    state.fallbacks?.algorithms.filter(({ name }) => name === 'fuzzy' || source.capabilities.algorithms) ?? []
  for (let next = 0, asked = state; ; next++) {
    const search = await prepare(source, asked)
    const result = await work(search)
    const algorithm = others[next]
    const { text } = search.request
    const isLoose = text?.match === 'all' || text?.match === 'any'
    if (!algorithm || !isLoose || (await findsAny(search))) return { search, result }
    asked = { ...state, algorithm }
  }
}

/** Whether any row matches, on whatever page. */
async function findsAny(search: Search): Promise<boolean> {
  const { request, result } = search.last ?? {}
  if (result && (result.hits.length > 0 || (request?.needsTotal && result.total > 0))) return true
  const wasFirst = request?.offset === 0 && request.filter === search.request.filter
  if (wasFirst && (request.limit > 0 || request.needsTotal)) return false
  return (await askByWords(search, { offset: 0, limit: 1 })).hits.length > 0
}

function announce(events: Events, search: Search, started: number): void {
  if (!diagnostics.hasSubscribers && !events.hasListener('searched')) return
  const { request, result } = search.last ?? {}
  const event: SearchEvent = {
    entity: search.source.schema.index.entity,
    text: search.request.text?.text ?? '',
    fields: search.state.fields.map(({ name }) => name),
    ...answeredBy(search),
    count: (request?.needsTotal ? result?.total : result?.hits.length) ?? 0,
    cached: result?.cached ?? false,
    milliseconds: performance.now() - started,
  }
  events.emit('searched', () => event)
  diagnostics.publish(event)
}
