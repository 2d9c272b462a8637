import type { BatchObservableResult, Meter } from '@opentelemetry/api'
import { hasCode } from '@typeorm-scout/contract'
import type { Scout } from '@typeorm-scout/core'
import { answerAttributes, failureAttributes } from './attributes.js'

const SECONDS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10]

export function measureSearches(scout: Scout, meter: Meter): (() => void)[] {
  const duration = meter.createHistogram('scout.search.duration', {
    description: 'The time of a search, with the loading of its entities.',
    unit: 's',
    advice: { explicitBucketBoundaries: SECONDS },
  })
  return [
    scout.on('searched', (event) => duration.record(event.milliseconds / 1000, answerAttributes(event))),
    scout.wrapSearches((entity, search) => {
      const started = performance.now()
      return search().catch((error: unknown) => {
        duration.record((performance.now() - started) / 1000, failureAttributes(entity, error))
        throw error
      })
    }),
  ]
}

/** The gauges are read from the database when metrics are collected, so they tell of every process's writes. */
export function measureIndexes(scout: Scout, meter: Meter): (() => void)[] {
  const gauge = (name: string, unit: string, description: string) =>
    meter.createObservableGauge(`scout.${name}`, { unit, description })
  const gauges = {
    lag: gauge('outbox.lag', 's', 'The age of the oldest change that waits to be indexed.'),
    backlog: gauge('outbox.backlog', '{change}', 'The changes that wait to be indexed.'),
    failed: gauge('outbox.failed', '{row}', 'The rows that could not be indexed, and were set aside.'),
    ready: gauge('index.ready', '1', '1 if the index is imported and its engine answers, and otherwise 0.'),
  }
  const observe = async (result: BatchObservableResult): Promise<void> => {
    // An SDK collects once more as it shuts down.
    const indexes = await scout
      .health()
      .catch((error: unknown) => (hasCode(error, 'CLOSED') ? [] : Promise.reject(error)))
    for (const { entity, driver, index, state, lagMs, backlog, failed } of indexes) {
      const attributes = { 'scout.entity': entity, 'scout.driver': driver, 'scout.index': index }
      result.observe(gauges.lag, lagMs / 1000, attributes)
      result.observe(gauges.backlog, backlog, attributes)
      result.observe(gauges.failed, failed, attributes)
      result.observe(gauges.ready, Number(state === 'ready'), attributes)
    }
  }
  meter.addBatchObservableCallback(observe, Object.values(gauges))
  return [() => meter.removeBatchObservableCallback(observe, Object.values(gauges))]
}
