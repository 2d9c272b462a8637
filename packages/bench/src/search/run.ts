import type { ChildProcess } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { databaseKinds, hasMeilisearch, hasTypesense, TestDatabase } from '@typeorm-scout/test-servers'
import { kill, messageFrom, startChild } from '../child.js'
import { median } from '../measure.js'
import { printLeftOut } from '../print.js'
import type { Place } from './contender.js'
import type { DatasetName } from './datasets.js'
import type { ContenderName, Finish, Job, Order, Start } from './job.js'
import { type Latencies, LEAST_RIGHT, TURNS } from './trial.js'
import type { Upkeep } from './upkeep.js'

export interface Result {
  readonly latencies: Latencies
  readonly megabytes: number
  readonly build?: Start
  /** From a new process to its first answer. */
  readonly opening?: number
  readonly upkeep?: Upkeep
}

export type Results = Partial<Record<ContenderName, Result>>

/** What a contender has stored, for a new process to open. */
interface Stored extends Pick<Result, 'build' | 'opening'> {
  readonly place: Place
}

const SCOUTS: ContenderName[] = ['Scout', 'Scout, typos on']
const SERVERS: ContenderName[] = ['Meilisearch', 'Typesense']
const OTHERS: ContenderName[] = ['MiniSearch', 'Orama', 'FlexSearch', 'FTS5', 'LIKE', 'Scout on PostgreSQL', 'tsvector']

function isAtHand(name: ContenderName): boolean {
  if (name === 'Meilisearch' || name === 'Typesense') return name === 'Typesense' ? hasTypesense() : hasMeilisearch()
  return !/PostgreSQL|tsvector/.test(name) || databaseKinds().includes('postgres')
}

/** `only` are beginnings of names. Only the servers are measured beside Scout on two million rows. */
function contendersOn(dataset: DatasetName, only: readonly string[]): ContenderName[] {
  // Orama needs more than ten minutes for the queries on the customers.
  const others = dataset === 'customers-2m' ? [] : OTHERS.filter((name) => name !== 'Orama' || dataset !== 'customers')
  const names = [...SCOUTS, ...others, ...SERVERS].filter(
    (name) =>
      name === 'Scout' || only.length === 0 || only.some((each) => name.toLowerCase().startsWith(each.toLowerCase())),
  )
  for (const name of names) if (!isAtHand(name)) printLeftOut(name)
  return names.filter(isAtHand)
}

/** A job's process waits for orders between its turns. */
function startJob(job: Job): ChildProcess {
  return startChild(new URL('job.ts', import.meta.url), job, ['--expose-gc', '--max-old-space-size=8192'])
}

function ask<Answer>(child: ChildProcess, order: Order): Promise<Answer> {
  child.send(order)
  return messageFrom(child)
}

async function startOnly(job: Job): Promise<Start> {
  const child = startJob(job)
  const start = await messageFrom<Start>(child)
  await ask(child, 'finish').finally(() => kill(child))
  return start
}

/** Builds and opens each in turn. Beside MiniSearch that is done three times, and the median times and the longest stall count. */
async function stored(
  dataset: DatasetName,
  names: readonly ContenderName[],
  newPlace: (name: ContenderName) => Promise<Place>,
): Promise<Map<ContenderName, Stored>> {
  const all = new Map<ContenderName, Stored>()
  const runs: { contender: ContenderName; build: Start; open: Start }[] = []
  const rivals = names.filter((name) => name === 'Scout' || name === 'MiniSearch')
  const again = rivals.length > 1 ? [...rivals, ...rivals] : []
  for (const contender of [...rivals, ...again, ...names.filter((name) => name === 'Scout on PostgreSQL')]) {
    const job = { contender, dataset, place: await newPlace(contender) }
    const build = await startOnly({ ...job, start: 'build' })
    runs.push({ contender, build, open: await startOnly({ ...job, start: 'open' }) })
    const own = runs.filter((run) => run.contender === contender)
    const middle = (step: 'build' | 'open'): number => median(own.map((run) => run[step].milliseconds))
    const stall = Math.max(...own.map((run) => run.build.stall))
    all.set(contender, { place: job.place, build: { milliseconds: middle('build'), stall }, opening: middle('open') })
  }
  const scout = all.get('Scout')
  if (scout && names.includes('Scout, typos on')) {
    const place = await newPlace('Scout, typos on')
    cpSync(scout.place.folder, place.folder, { recursive: true })
    all.set('Scout, typos on', { place })
  }
  return all
}

function rightOnly(contender: ContenderName, dataset: DatasetName, latencies: Latencies): Latencies {
  const kept = Object.entries(latencies).filter(([kind, { right }]) => {
    const problem = `${contender} found a matching row for ${(100 * right).toFixed(1)}% of "${kind}" on ${dataset}.`
    if (contender.startsWith('Scout') && right < 1) throw new Error(problem)
    if (right < LEAST_RIGHT) console.log(`${problem} That is left out.`)
    return right >= LEAST_RIGHT
  })
  return Object.fromEntries(kept)
}

/** Starts every contender, and lets them answer in turns. Scout answers in a new process, with nothing cached from its import. */
export async function runDataset(dataset: DatasetName, only: readonly string[]): Promise<Results> {
  const names = contendersOn(dataset, only)
  const root = mkdtempSync(join(tmpdir(), 'scout-bench-'))
  const databases: TestDatabase[] = []
  const runners: ChildProcess[] = []
  const newPlace = async (name: ContenderName): Promise<Place> => {
    const database = /PostgreSQL|tsvector/.test(name) ? await TestDatabase.create('postgres') : undefined
    if (database) databases.push(database)
    return { folder: mkdtempSync(join(root, 'place-')), postgres: database?.options }
  }
  try {
    console.error(`${dataset}: importing`)
    const kept = await stored(dataset, names, newPlace)
    const entrants = []
    for (const contender of names) {
      console.error(`${dataset}: starting ${contender}`)
      const own = kept.get(contender)
      const place = own?.place ?? (await newPlace(contender))
      const runner = startJob({ contender, dataset, place, start: own ? 'open' : 'build' })
      runners.push(runner)
      const start = await messageFrom<Start>(runner)
      entrants.push({ contender, runner, build: own ? own.build : start, opening: own?.opening })
    }
    // Writes come last, so that the other kinds see each index as it was built.
    for (const order of ['read', 'write'] as const) {
      console.error(`${dataset}: taking turns to ${order}`)
      for (let turn = 0; turn < TURNS; turn++) for (const runner of runners) await ask(runner, order)
    }
    const results: Results = {}
    for (const { contender, runner, ...start } of entrants) {
      const { megabytes, latencies } = await ask<Finish>(runner, 'finish')
      await kill(runner)
      results[contender] = { ...start, megabytes, latencies: rightOnly(contender, dataset, latencies) }
    }
    if (dataset === 'wordnet' && results.Scout && (only.length === 0 || only.includes('upkeep'))) {
      const runner = startJob({ contender: 'Scout', dataset, place: await newPlace('Scout'), start: 'upkeep' })
      runners.push(runner)
      results.Scout = { ...results.Scout, upkeep: await messageFrom<Upkeep>(runner) }
    }
    return results
  } finally {
    for (const runner of runners) await kill(runner)
    for (const database of databases) await database.drop()
    rmSync(root, { recursive: true, force: true })
  }
}
