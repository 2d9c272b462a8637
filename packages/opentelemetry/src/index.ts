import { type MeterProvider, metrics, type TracerProvider, trace } from '@opentelemetry/api'
import { checkOptionNames } from '@typeorm-scout/contract'
import type { Scout } from '@typeorm-scout/core'
import { measureIndexes, measureSearches } from './metrics.js'
import { traceSearches } from './spans.js'

export interface InstrumentOptions {
  /** The default is the global one. */
  readonly tracerProvider?: TracerProvider | undefined
  /** The default is the global one, which must be registered before this call. */
  readonly meterProvider?: MeterProvider | undefined
  /** Puts what was typed on each span. It is off by default, since people search for names and addresses. */
  readonly recordText?: boolean | undefined
}

const SCOPE = 'typeorm-scout'

/**
 * Gives each search a span, and reports search times and the outbox's lag as metrics. Call the result to stop.
 *
 * ```ts
 * instrumentScout(await createScout({ dataSource }))
 * ```
 */
export function instrumentScout(scout: Scout, options: InstrumentOptions = {}): () => void {
  checkOptionNames('instrumentScout', options, ['tracerProvider', 'meterProvider', 'recordText'])
  const meter = (options.meterProvider ?? metrics).getMeter(SCOPE)
  const stops = [
    ...traceSearches(scout, (options.tracerProvider ?? trace).getTracer(SCOPE), options.recordText ?? false),
    ...measureSearches(scout, meter),
    ...measureIndexes(scout, meter),
  ]
  return () => {
    for (const stop of stops) stop()
  }
}
