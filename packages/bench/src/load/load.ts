import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { kill, messageFrom, startChild } from '../child.js'
import { percentile } from '../measure.js'
import { judged } from '../print.js'
import { DATASETS } from '../search/datasets.js'
import { queriesOf } from '../search/queries.js'
import type { Sample } from './server.js'

const [CLIENTS, SAMPLES, SAMPLE_MS] = [50, 12, 5000]

function report(times: readonly number[], failed: number, samples: readonly Sample[]): void {
  const errors = failed + (samples.at(-1)?.errors ?? 0)
  const [p50, p95] = [0.5, 0.95].map((share) => percentile(times, share).toFixed(0))
  const megabytes = samples.map((sample) => sample.megabytes)
  const growth = Math.max(...megabytes.slice(-3)) / Math.max(...megabytes.slice(1, 4))
  console.log(
    `\n${times.length} requests beside ${samples.at(-1)?.writes} writes, with ${errors} errors. p50 ${p50} ms, p95 ${p95} ms.`,
  )
  console.log(
    `Live memory every 5 s: ${megabytes.map(Math.round).join(', ')} MB. Late against early: ${judged(growth, 1.2)}.`,
  )
  if (errors > 0) process.exitCode = 1
}

/** Clients that never pause search the cities over HTTP for a minute, while the server's process writes rows. */
export async function loadBenchmark(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'scout-load-'))
  const child = startChild(new URL('server.ts', import.meta.url), { folder }, ['--expose-gc'])
  try {
    const { port } = await messageFrom<{ port: number }>(child)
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
        samples.push(await messageFrom<Sample>(child))
      }
    } finally {
      isOver = true
      await Promise.all(clients)
    }
    report(times, failed, samples)
  } finally {
    await kill(child)
    rmSync(folder, { recursive: true, force: true })
  }
}
