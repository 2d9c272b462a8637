import type { ChildProcess } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { type DatabaseKind, startServer, TestDatabase } from '@typeorm-scout/test-servers'
import type { DataSource } from 'typeorm'
import { kill, messageFrom, startChild } from '../child.js'
import { seeded, word } from '../random.js'
import { compareWithFresh } from './compare.js'
import { migrate } from './migrations.js'
import { Author, ENTITIES, SIZE, Tag } from './model.js'
import { noOutcomes, type Outcomes } from './outcomes.js'
import { planRounds, type Round } from './rounds.js'

export interface FaultOptions {
  /** Committed writes, from two processes together. */
  readonly writes: number
  readonly kills: number
  readonly seed: number
  /** The entry point of an earlier release, to upgrade from. */
  readonly release?: string | undefined
}

export interface FaultReport extends Outcomes {
  kills: number
  migrations: number
  restarts: number
  engineFaults: number
  documents: number
  /** What background work reported while the server was up, other than the injected faults. */
  readonly errors: string[]
  /** The searches on which the index and a fresh build disagreed, at any checkpoint. */
  readonly differences: string[]
}

type Message = 'ready' | 'started' | 'indexed' | 'fault' | { error: string } | Outcomes

const said = (child: ChildProcess, wanted: Message): Promise<Message> =>
  messageFrom(child, (message: Message) => message === wanted)

/**
 * Two processes write, one of them indexing inline, while a worker starts, drains, is killed in the middle of its work,
 * and is replaced. The seed fixes the writes and faults, but not how processes interleave.
 */
export async function runFaults(kind: DatabaseKind, options: FaultOptions): Promise<FaultReport> {
  const server = kind === 'sqlite' ? undefined : await startServer(kind, true)
  const database = await TestDatabase.create(kind, server?.url)
  let run: FaultRun | undefined
  try {
    run = new FaultRun(database, await database.open({ entities: ENTITIES }), server?.restart, options)
    await run.fillTables()
    for (const round of planRounds(options.kills, options.release !== undefined)) await run.play(round)
    return run.report
  } finally {
    await run?.end()
    await database.drop().finally(server?.stop)
  }
}

class FaultRun {
  readonly report: FaultReport = {
    ...noOutcomes(),
    kills: 0,
    migrations: 0,
    restarts: 0,
    engineFaults: 0,
    documents: 0,
    errors: [],
    differences: [],
  }
  readonly #database: TestDatabase
  readonly #dataSource: DataSource
  readonly #restart: (() => Promise<void>) | undefined
  readonly #options: FaultOptions
  readonly #below: (bound: number) => number
  readonly #children: ChildProcess[] = []
  readonly #writers: { child: ChildProcess; old: boolean }[] = []
  #isRestarting = false

  constructor(
    database: TestDatabase,
    dataSource: DataSource,
    restart: (() => Promise<void>) | undefined,
    options: FaultOptions,
  ) {
    this.#database = database
    this.#dataSource = dataSource
    this.#restart = restart
    this.#options = options
    this.#below = seeded(options.seed)
  }

  async fillTables(): Promise<void> {
    const named = (count: number): { id: number; name: string }[] =>
      Array.from({ length: count }, (_, i) => ({ id: i + 1, name: word(i % SIZE.words) }))
    await this.#dataSource.manager.insert(Author, named(SIZE.authors))
    await this.#dataSource.manager.insert(Tag, named(SIZE.tags))
  }

  async play(round: Round): Promise<void> {
    await this.#deployWriters(round)
    const worker = await this.#start('worker.ts', round.old.worker, { rebuild: round.fault === 'rebuild' })
    this.#isRestarting = round.fault === 'restart' && this.#restart !== undefined
    const written = this.#write(round)
    await Promise.all([written, this.#disturb(round, worker, written)])
    if (!round.check) return
    const release = round.old.worker ? this.#options.release : undefined
    const { differences, documents } = await compareWithFresh(this.#dataSource, release)
    this.report.differences.push(...differences.map((search) => `round ${this.report.kills}: ${search}`))
    this.report.documents = documents
  }

  async end(): Promise<void> {
    await Promise.all(this.#children.map(kill))
  }

  async #start(script: string, old: boolean, input: object): Promise<ChildProcess> {
    const child = startChild(new URL(script, import.meta.url), {
      database: this.#database.options,
      seed: 1 + this.#below(1e6),
      release: old ? this.#options.release : undefined,
      ...input,
    })
    this.#children.push(child)
    child.on('message', (message: Message) => {
      if (message === 'fault') this.report.engineFaults++
      else if (typeof message === 'object' && 'error' in message && !this.#isRestarting)
        this.report.errors.push(message.error)
    })
    await said(child, 'ready')
    return child
  }

  async #deployWriters({ old: { writers } }: Round): Promise<void> {
    for (const [place, old] of writers.entries()) {
      const running = this.#writers[place]
      if (running?.old === old) continue
      if (running) await kill(running.child)
      this.#writers[place] = { old, child: await this.#start('writer.ts', old, { inline: place === 0 }) }
    }
  }

  async #write({ unrivalled }: Round): Promise<void> {
    const { report } = this
    const { writes, kills } = this.#options
    const share = async ({ child }: { child: ChildProcess }): Promise<void> => {
      child.send(Math.ceil(writes / kills / this.#writers.length))
      const outcomes = await messageFrom(child, (message: Outcomes) => message.committed !== undefined)
      for (const name of ['committed', 'rolledBack', 'collided'] as const) report[name] += outcomes[name]
      const failures = [...outcomes.failed]
      for (const [name, isExcused] of [
        ['locked', !unrivalled],
        ['interrupted', this.#isRestarting],
      ] as const) {
        if (isExcused) report[name] += outcomes[name]
        else failures.push(...Array<string>(outcomes[name]).fill(name))
      }
      report.failed.push(...failures.map((failure) => `round ${round}: ${failure}`))
    }
    const round = report.kills + 1
    if (unrivalled) for (const writer of this.#writers) await share(writer)
    else await Promise.all(this.#writers.map(share))
  }

  async #disturb({ fault }: Round, worker: ChildProcess, written: Promise<void>): Promise<void> {
    const delay = this.#below(300)
    const indexing = Promise.race([written, said(worker, 'indexed')])
    worker.send('start')
    await Promise.all([said(worker, 'started'), indexing])
    if (fault === 'migration') await migrate(this.#dataSource, this.report.migrations++)
    if (this.#isRestarting) {
      await this.#restart?.()
      this.report.restarts++
      await written
    }
    await Promise.race([written, sleep(delay)])
    if (worker.exitCode !== null) throw new Error(`The worker ended by itself, with ${worker.exitCode}.`)
    await kill(worker)
    this.report.kills++
  }
}
