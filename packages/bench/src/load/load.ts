import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { kill, messageFrom, startChild } from '../child.js'
import { DATASETS } from '../search/datasets.js'
import { percentile } from '../search/measure.js'
import { queriesOf } from '../search/queries.js'
import type { Sample } from './server.js'

export interface Load extends Omit<Sample, 'megabytes'> {
  readonly requests: number
  readonly p50: number
  readonly p95: number
  readonly megabytes: readonly number[]
}

const [CLIENTS, SAMPLES, SAMPLE_MS] = [50, 12, 5000]

/** Clients that never pause search the cities over HTTP for a minute, while the server's process writes rows. */
export async function load(): Promise<Load> {
  const folder = mkdtempSync(join(tmpdir(), 'scout-load-'))
  const child = startChild(new URL('server.ts', import.meta.url), { folder }, ['--expose-gc'])
  try {
    const { port } = await messageFrom(child, (message: object): message is { port: number } => 'port' in message)
    const dataset = DATASETS.cities()
    const texts = (['word', 'prefix', 'typo'] as const)
      .flatMap((kind) => queriesOf(dataset, kind, 1000))
      .map(({ text }) => text)
    const ask = (path: string, body?: object): Promise<Response> =>
      fetch(`http://127.0.0.1:${port}/${path}`, body && { method: 'POST', body: JSON.stringify(body) })
    const ways = [
      (text: string) => ask(`places?q=${text}`),
      (text: string) =>
        ask('instantsearch', { requests: [{ indexName: 'places', params: { query: text, facets: ['kind'] } }] }),
      (text: string) => ask(`places/suggest?q=${text}`),
      (text: string) => ask(`all?q=${text}`),
    ]
    const times: number[] = []
    let [turn, failed, isOver] = [0, 0, false]
    const client = async (): Promise<void> => {
      while (!isOver) {
        const started = performance.now()
        const response = ways[++turn % ways.length]?.(texts[(turn * 7) % texts.length] ?? '')
        // Every text is drawn from a row, so an empty answer is an error too.
        const isFull = await response
          ?.then(async (each) => each.ok && /\[["{]/.test((await each.text()).replace('"results":[', '')))
          .catch(() => false)
        if (!isFull) failed++
        times.push(performance.now() - started)
      }
    }
    const clients = Array.from({ length: CLIENTS }, client)
    const samples: Sample[] = []
    try {
      while (samples.length < SAMPLES) {
        await sleep(SAMPLE_MS)
        child.send('sample')
        samples.push(await messageFrom(child, (message: object): message is Sample => 'writes' in message))
      }
    } finally {
      isOver = true
      await Promise.all(clients)
    }
    const { writes = 0, errors = 0 } = samples.at(-1) ?? {}
    const [p50, p95] = [percentile(times, 0.5), percentile(times, 0.95)]
    return {
      requests: times.length,
      writes,
      errors: errors + failed,
      p50,
      p95,
      megabytes: samples.map(({ megabytes }) => megabytes),
    }
  } finally {
    await kill(child)
    rmSync(folder, { recursive: true, force: true })
  }
}
