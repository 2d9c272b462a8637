import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { databaseKinds, hasMeilisearch, hasTypesense, TestDatabase } from '@typeorm-scout/test-servers'
import { kill, messageFrom, startChild } from '../child.js'
import type { DatasetName } from './datasets.js'
import type { ContenderName, Job, Outcome } from './job.js'
import type { Latencies } from './measure.js'
import type { Upkeep } from './upkeep.js'

export interface Result {
  readonly latencies: Latencies
  readonly megabytes: number
  readonly build?: Pick<Outcome, 'milliseconds' | 'stall'>
  /** From a new process to its first answer. */
  readonly opening?: number
  readonly upkeep?: Upkeep
}

export type Results = Partial<Record<ContenderName, Result>>

const SCOUTS: ContenderName[] = ['Scout', 'Scout, typos on']
const SERVERS: ContenderName[] = ['Meilisearch', 'Typesense']
const OTHERS: ContenderName[] = ['MiniSearch', 'Orama', 'FlexSearch', 'FTS5', 'LIKE', 'Scout on PostgreSQL', 'tsvector']

/** A peer must find a matching row this often. Below 1, since tokenizers differ. Scout must always. */
const LEAST_RIGHT = 0.9

async function inChild<T extends object>(job: Job): Promise<T> {
  const child = startChild(new URL('job.ts', import.meta.url), job, ['--expose-gc', '--max-old-space-size=8192'])
  return messageFrom(child, (message: T): message is T => typeof message === 'object').finally(() => kill(child))
}

function isAtHand(name: ContenderName): boolean {
  if (name === 'Meilisearch' || name === 'Typesense') return name === 'Typesense' ? hasTypesense() : hasMeilisearch()
  return !/PostgreSQL|tsvector/.test(name) || databaseKinds().includes('postgres')
}

/** Measures each contender in turn. `only` are beginnings of names. Only the servers are measured beside Scout on two million rows. */
export async function runDataset(dataset: DatasetName, only: readonly string[]): Promise<Results> {
  // Orama needs more than ten minutes for the queries on the customers.
  const others = dataset === 'customers-2m' ? [] : OTHERS.filter((name) => name !== 'Orama' || dataset !== 'customers')
  const names = [...SCOUTS, ...others, ...SERVERS].filter(
    (name) =>
      name === 'Scout' || only.length === 0 || only.some((each) => name.toLowerCase().startsWith(each.toLowerCase())),
  )
  const results: Results = {}
  const root = mkdtempSync(join(tmpdir(), 'scout-bench-'))
  const scoutFolder = mkdtempSync(join(root, 'scout-'))
  try {
    for (const contender of names) {
      console.error(
        `${dataset}: ${contender}${isAtHand(contender) ? '' : ' was left out. "npm test" says how to get it.'}`,
      )
      if (!isAtHand(contender)) continue
      const database = /PostgreSQL|tsvector/.test(contender) ? await TestDatabase.create('postgres') : undefined
      const folder = SCOUTS.includes(contender) ? scoutFolder : mkdtempSync(join(root, 'peer-'))
      const job = { contender, dataset, place: { folder, postgres: database?.options } }
      const result = await measured(job).finally(() => database?.drop())
      const kept = Object.entries(result.latencies).filter(([kind, { right }]) => {
        const problem = `${contender} found a matching row for ${100 * right}% of "${kind}" on ${dataset}.`
        if (contender.startsWith('Scout') && right < 1) throw new Error(problem)
        if (right < LEAST_RIGHT) console.log(`${problem} That is left out.`)
        return right >= LEAST_RIGHT
      })
      results[contender] = { ...result, latencies: Object.fromEntries(kept) }
    }
    if (dataset === 'wordnet' && results.Scout && (only.length === 0 || only.includes('upkeep'))) {
      const place = { folder: scoutFolder, postgres: undefined }
      const upkeep = await inChild<Upkeep>({ contender: 'Scout', dataset, place, start: 'upkeep', queries: true })
      results.Scout = { ...results.Scout, upkeep }
    }
    return results
  } finally {
    rmSync(root, { recursive: true, force: true })
  }
}

/** Scout answers in a new process, so that it has nothing in its cache from the import. */
async function measured(job: Omit<Job, 'start' | 'queries'>): Promise<Result> {
  const run = (start: Job['start'], queries: boolean): Promise<Outcome> => inChild({ ...job, start, queries })
  if (job.contender === 'Scout, typos on') return run('open', true)
  const isScout = job.contender.startsWith('Scout')
  const build = await run('build', !isScout)
  const opened = isScout || job.contender === 'MiniSearch' ? await run('open', isScout) : undefined
  const { latencies, megabytes } = isScout && opened ? opened : build
  return {
    latencies,
    megabytes,
    build: { milliseconds: build.milliseconds, stall: build.stall },
    opening: opened?.milliseconds,
  }
}
