import { context, createContextKey, type Span, SpanStatusCode, type Tracer, trace } from '@opentelemetry/api'
import type { Scout } from '@typeorm-scout/core'
import { answerAttributes, failureAttributes } from './attributes.js'

const SEARCH_SPAN = createContextKey('The span of a search')

/** The span is active during the search, so that those of its SQL and its HTTP requests become its children. */
export function traceSearches(scout: Scout, tracer: Tracer, recordText: boolean): (() => void)[] {
  return [
    scout.wrapSearches(async (entity, search) => {
      const span = tracer.startSpan(`search ${entity}`, { attributes: { 'scout.entity': entity } })
      try {
        return await context.with(trace.setSpan(context.active(), span).setValue(SEARCH_SPAN, span), search)
      } catch (error) {
        // The message is left out, since it may quote what was typed.
        span.setAttributes(failureAttributes(entity, error)).setStatus({ code: SpanStatusCode.ERROR })
        throw error
      } finally {
        span.end()
      }
    }),
    scout.on('searched', (event) => {
      const span = context.active().getValue(SEARCH_SPAN) as Span | undefined
      span?.setAttributes({
        ...answerAttributes(event),
        'scout.algorithm': event.algorithm,
        'scout.count': event.count,
        ...(recordText && { 'scout.text': event.text }),
      })
    }),
  ]
}
