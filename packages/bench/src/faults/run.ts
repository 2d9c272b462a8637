import type { ChildProcess } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { type DatabaseKind, TestDatabase } from '@typeorm-scout/test-servers'
import type { DataSource } from 'typeorm'
import { type Builder, createScout, type Scout } from 'typeorm-scout'
import { kill, messageFrom, startChild } from '../child.js'
import { seeded, word } from '../random.js'
import { Author, ENTITIES, Post, SIZE, Tag } from './model.js'

export interface FaultOptions {
  /** Committed writes, from two processes together. */
  readonly writes: number
  readonly kills: number
  readonly seed: number
}

export interface FaultReport {
  committed: number
  rolledBack: number
  /** Writes that the database refused, for a key, a lock or a deadlock. */
  refused: number
  kills: number
  engineFaults: number
  documents: number
  /** What background work reported, other than the injected faults. */
  readonly errors: string[]
  /** The searches on which the index and a fresh build disagreed, at any checkpoint. */
  readonly differences: string[]
}

type Counts = Pick<FaultReport, 'committed' | 'rolledBack' | 'refused'>
type Message = 'ready' | 'indexed' | 'fault' | { error: string } | Counts

const CHECK_EVERY_KILLS = 4

/**
 * Two processes write, one of them indexing inline, while a worker drains, is killed in the middle
 * of its work, and is replaced. The seed fixes the writes and faults, but not how processes interleave.
 */
export async function runFaults(kind: DatabaseKind, { writes, kills, seed }: FaultOptions): Promise<FaultReport> {
  const report: FaultReport = {
    committed: 0,
    rolledBack: 0,
    refused: 0,
    kills: 0,
    engineFaults: 0,
    documents: 0,
    errors: [],
    differences: [],
  }
  const below = seeded(seed)
  const database = await TestDatabase.create(kind)
  const children = new Set<ChildProcess>()
  const start = (script: string, input: object): ChildProcess => {
    const child = startChild(new URL(script, import.meta.url), {
      database: database.options,
      seed: 1 + below(1e6),
      ...input,
    })
    children.add(child)
    return child.on('message', (message: Message) => {
      if (message === 'fault') report.engineFaults++
      else if (typeof message === 'object' && 'error' in message) report.errors.push(message.error)
    })
  }

  try {
    const dataSource = await database.open({ entities: ENTITIES })
    const named = (count: number): { id: number; name: string }[] =>
      Array.from({ length: count }, (_, i) => ({ id: i + 1, name: word(i % SIZE.words) }))
    await dataSource.manager.insert(Author, named(SIZE.authors))
    await dataSource.manager.insert(Tag, named(SIZE.tags))
    const scout = await createScout({ dataSource, queue: true, env: {} })
    const writers = [true, false].map((inline) => start('writer.ts', { inline }))
    await Promise.all(writers.map((writer) => messageFrom(writer, (message: Message) => message === 'ready')))

    for (let round = 1; round <= kills; round++) {
      // Rebuilds come first in each group of rounds, since one would hide what earlier rounds got wrong.
      const worker = start('worker.ts', { rebuild: round % CHECK_EVERY_KILLS === 1 })
      await messageFrom(worker, (message: Message) => message === 'ready')
      const written = Promise.all(
        writers.map((writer) => {
          writer.send(Math.ceil(writes / kills / writers.length))
          return messageFrom(writer, (message: Counts) => message.committed !== undefined)
        }),
      )
      const delay = below(300)
      await Promise.race([
        written,
        messageFrom(worker, (message: Message) => message === 'indexed').then(() => sleep(delay)),
      ])
      await kill(worker)
      report.kills++
      for (const counts of await written)
        for (const name of ['committed', 'rolledBack', 'refused'] as const) report[name] += counts[name]
      if (round % CHECK_EVERY_KILLS === 0 || round === kills) await check(scout, dataSource, report)
    }
    await scout.close()
    return report
  } finally {
    await Promise.all([...children].map(kill))
    await database.drop()
  }
}

async function check(scout: Scout, dataSource: DataSource, report: FaultReport): Promise<void> {
  await scout.sync()
  const fresh = await createScout({ dataSource, queue: true, env: {}, prefix: 'fresh_', capture: 'subscriber' })
  await fresh.import(Post, { fresh: true })
  const [got, wanted] = [await contentsOf(scout), await contentsOf(fresh)]
  report.differences.push(
    ...[...wanted].flatMap(([search, result]) => (isDeepStrictEqual(got.get(search), result) ? [] : search)),
  )
  report.documents = await fresh.search(Post).withTrashed().count()
  await fresh.close()
}

/** The keys and value counts for every word in every field, which together pin each document down. */
async function contentsOf(scout: Scout): Promise<Map<string, unknown>> {
  const contents = new Map<string, unknown>()
  const record = async (name: string, search: Builder<Post>): Promise<void> => {
    const { hits, facets } = await search
      .orderBy('id')
      .take(SIZE.posts)
      .facets(['views', 'tags.name', 'author.id'], { limit: 1e6 })
      .raw()
    contents.set(name, { keys: hits.map(({ key }) => key), facets })
  }
  await record('not trashed', scout.search(Post))
  for (const field of ['title', 'author.name', 'tags.name', 'comments.text'] as const) {
    for (let i = 0; i < SIZE.words; i++)
      await record(`${word(i)} in ${field}`, scout.search(Post, word(i)).withTrashed().matchPhrase().searchIn(field))
  }
  return contents
}
