import { context, SpanStatusCode } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics'
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base'
import { EngineError } from '@typeorm-scout/contract'
import { expect, it, vi } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { external, QUIET, setup } from '../../core/test/support/setup.js'
import { instrumentScout } from '../src/index.js'

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())

class Reader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

async function instrumented(options = {}) {
  const Note = noteSchema()
  const { engine, options: driver } = external()
  const { scout, manager } = await setup('sqlite', [Note], { ...QUIET, ...driver, queue: true })
  await manager.insert(Note, { id: 1, text: 'comet' })
  await scout.sync()
  const [exporter, reader] = [new InMemorySpanExporter(), new Reader()]
  const tracerProvider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
  const stop = instrumentScout(scout, {
    tracerProvider,
    meterProvider: new MeterProvider({ readers: [reader] }),
    ...options,
  })
  async function points(name) {
    const { resourceMetrics, errors } = await reader.collect()
    expect(errors).toEqual([])
    const all = resourceMetrics.scopeMetrics.flatMap(({ metrics }) => metrics)
    return all.find(({ descriptor }) => descriptor.name === name)?.dataPoints ?? []
  }
  const tracer = tracerProvider.getTracer('application')
  return { scout, manager, engine, Note, tracer, stop, points, spans: () => exporter.getFinishedSpans() }
}

it("puts a search's span under the request's, and the engine's work under that", async () => {
  const { scout, Note, engine, tracer, spans } = await instrumented()
  const search = engine.search.bind(engine)
  vi.spyOn(engine, 'search').mockImplementation((...args) => {
    tracer.startSpan('engine').end()
    return search(...args)
  })
  await tracer.startActiveSpan('request', (span) =>
    scout
      .search(Note, 'comet')
      .get()
      .finally(() => span.end()),
  )
  const [inner, own, outer] = spans()
  expect(spans().map(({ name }) => name)).toEqual(['engine', 'search Note', 'request'])
  expect([inner, own].map((span) => span.parentSpanContext.spanId)).toEqual(
    [own, outer].map((span) => span.spanContext().spanId),
  )
  expect(own.attributes).toEqual({
    'scout.entity': 'Note',
    'scout.driver': 'memory',
    'scout.algorithm': 'fuzzy',
    'scout.cached': false,
    'scout.count': 1,
  })
})

it('keeps concurrent searches apart, and records their text if asked', async () => {
  const { scout, Note, spans } = await instrumented({ recordText: true })
  await Promise.all(['comet', 'planet'].map((text) => scout.search(Note, text).count()))
  expect(
    Object.fromEntries(spans().map(({ attributes }) => [attributes['scout.text'], attributes['scout.count']])),
  ).toEqual({
    comet: 1,
    planet: 0,
  })
})

it('times answers and failures, and marks a failed span', async () => {
  const { scout, Note, engine, spans, points } = await instrumented()
  await scout.search(Note, 'comet').paginate()
  await scout.search(Note, 'comet').count()
  vi.spyOn(engine, 'search').mockRejectedValueOnce(new EngineError('down'))
  await expect(scout.search(Note, 'comet').get()).rejects.toThrow('down')
  expect(spans().at(-1)).toMatchObject({
    status: { code: SpanStatusCode.ERROR },
    attributes: { 'error.type': 'ENGINE_FAILED' },
  })
  expect((await points('scout.search.duration')).map(({ attributes, value }) => [attributes, value.count])).toEqual([
    [{ 'scout.entity': 'Note', 'scout.driver': 'memory', 'scout.cached': false }, 2],
    [{ 'scout.entity': 'Note', 'error.type': 'ENGINE_FAILED' }, 1],
  ])
})

it("reports the outbox's backlog and lag, and nothing wrong once Scout is closed", async () => {
  const { scout, manager, Note, points } = await instrumented()
  const value = async (name) => (await points(name))[0].value
  await manager.insert(Note, { id: 2, text: 'waits' })
  expect([await value('scout.outbox.backlog'), await value('scout.index.ready')]).toEqual([1, 1])
  await expect.poll(() => value('scout.outbox.lag'), { timeout: 5000 }).toBeGreaterThan(0)
  await scout.sync()
  expect(await Promise.all(['backlog', 'lag', 'failed'].map((name) => value(`scout.outbox.${name}`)))).toEqual([
    0, 0, 0,
  ])
  await scout.close()
  await points('scout.outbox.lag')
})

it('records nothing after it is stopped', async () => {
  const { scout, Note, stop, spans, points } = await instrumented()
  stop()
  expect(await scout.search(Note, 'comet').count()).toBe(1)
  expect([spans(), await points('scout.search.duration'), await points('scout.outbox.lag')]).toEqual([[], [], []])
})
