import { channel } from 'node:diagnostics_channel'
import { setMaxListeners } from 'node:events'
import { type Events, hasCode, type SearchEvent } from '@typeorm-scout/contract'
import { breakerOf } from '../sources/circuit-breaker.js'
import { fallbackSource } from '../sources/fallback.js'
import type { SearchSource } from '../sources/search-source.js'
import { firstThatFinds, type Work } from './attempts.js'
import { answeredBy, type Search } from './search.js'
import type { SearchState } from './state.js'

const diagnostics = channel('typeorm-scout:search')
const UNAVAILABLE = ['ENGINE_FAILED', 'INDEX_MISSING', 'INDEX_DAMAGED', 'FOREIGN_INDEX'] as const

/** The drivers to ask, in turn, when the engine is down. */
export function fallbackDrivers(source: SearchSource, { fallbacks }: SearchState): string[] {
  const declared = source.kind === 'entity' ? source.entity.fallbackIndex?.driver : undefined
  return [...(fallbacks?.drivers ?? []), ...(declared === undefined ? [] : [declared])]
}

/** Runs a search on the first engine that answers, with the first reading of its text that finds a row. */
export function run<R>(own: SearchSource, state: SearchState, work: Work<R>, isAnnounced = true): Promise<R> {
  let search = (): Promise<R> => withFallbacks(own, state, work, isAnnounced)
  for (const wrap of isAnnounced && own.kind === 'entity' ? own.context.searchWrappers : []) {
    const inner = search
    search = () => wrap(own.schema.index.entity, inner)
  }
  return search()
}

async function withFallbacks<R>(
  own: SearchSource,
  state: SearchState,
  work: Work<R>,
  isAnnounced: boolean,
): Promise<R> {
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
      const { search, result } = await firstThatFinds(source, asked, work)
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
