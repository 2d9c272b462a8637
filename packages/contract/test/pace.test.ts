import { getEventListeners } from 'node:events'
import { afterEach, expect, it, vi } from 'vitest'
import { commonestInSteps, FacetTally, Pace, pageInSteps, pageOfHits, untilAborted } from '../src/index.js'

afterEach(() => vi.restoreAllMocks())

const range = (length: number) => Array.from({ length }, (_, i) => i)

it('gives the work under one signal one slice for each turn of the event loop', async () => {
  let [now, inTurn, most] = [0, 0, 0]
  vi.spyOn(performance, 'now').mockImplementation(() => now)
  const tick = () => {
    inTurn = 0
    ticker = setImmediate(tick)
  }
  let ticker = setImmediate(tick)
  const { signal } = new AbortController()
  const work = () => {
    now += 4
    most = Math.max(most, ++inTurn)
  }
  await Promise.all(range(20).map(() => Pace.of(signal).map(range(10), work)))
  clearImmediate(ticker)
  expect([now, most]).toEqual([800, 3])
})

it('lets a timer fire in a rest from work that began in another timer', async () => {
  const order = []
  await new Promise((resolve) => setTimeout(resolve))
  setTimeout(() => order.push('timer'), 1)
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3)
  await Pace.of(undefined).rest()
  order.push('work')
  expect(order).toEqual(['timer', 'work'])
})

it('stops at the next step after an abort', async () => {
  const controller = new AbortController()
  const done = []
  const work = (step) => done.push(step) === 3 && controller.abort(new Error('Gone'))
  await expect(Pace.of(controller.signal).map(range(10), work)).rejects.toThrow('Gone')
  expect(done).toEqual([0, 1, 2])
})

it('listens to a signal once for all who wait, and not after them', async () => {
  const controller = new AbortController()
  const { signal } = controller
  await untilAborted(signal, async () => 1)
  await new Promise(setImmediate)
  expect(getEventListeners(signal, 'abort')).toHaveLength(0)
  const waits = range(30).map(() => untilAborted(signal, () => new Promise(() => {})).catch((reason) => reason))
  expect(getEventListeners(signal, 'abort')).toHaveLength(1)
  controller.abort('gone')
  expect(await Promise.all(waits)).toEqual(Array(30).fill('gone'))
})

it.each([1, 10, 3000, 20_000])('orders the first %i of a long list in steps as it would at once', async (limit) => {
  const pace = Pace.of(undefined)
  const hits = range(9001).map((i) => ({
    key: `${i}`,
    score: i % 7,
    values: [],
    sortValues: [i % 7, (i * 31) % 101 || null],
  }))
  const request = { sort: [{ by: 'score' }, { by: 'field', field: 'n', direction: 'asc' }], offset: 5, limit }
  expect(await pace.run(pageInSteps([...hits], request))).toEqual(pageOfHits([...hits], request))

  const counts = new Map(range(9001).map((i) => [`v${(i * 7919) % 9001}`, 1 + (i % 3)]))
  const tally = new FacetTally([{ field: 'f', limit }])
  for (const [value, count] of counts) tally.add(0, value, count)
  expect(await pace.run(commonestInSteps(counts, limit))).toEqual(tally.result().f)
})
