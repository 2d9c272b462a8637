import type { Attributes } from '@opentelemetry/api'
import type { SearchEvent } from '@typeorm-scout/contract'

// These have few values each, so they suit metrics as well as spans.

export function answerAttributes({ entity, driver, cached }: SearchEvent): Attributes {
  return { 'scout.entity': entity, 'scout.driver': driver, 'scout.cached': cached }
}

export function failureAttributes(entity: string, error: unknown): Attributes {
  const { code, name } = Object(error) as { code?: unknown; name?: unknown }
  return { 'scout.entity': entity, 'error.type': [code, name].find((each) => typeof each === 'string') ?? '_OTHER' }
}
