import { randomBytes } from 'node:crypto'
import type { Driver } from '@typeorm-scout/contract'
import { Registry, Scout } from '@typeorm-scout/core'
import { MEMORY_CAPABILITIES, searchDocuments } from '@typeorm-scout/matching'
import type { DataSource, EntitySchema } from 'typeorm'
import { wordEmbedding } from '../word-embedding.js'
import { conformanceEntities, Item } from './entities.js'
import { filterChecks } from './filters.js'
import { forgivingChecks } from './forgiving.js'
import { Harness } from './harness.js'
import { modeChecks } from './modes.js'
import { mostChecks } from './most.js'
import { orderByMeaningChecks, orderChecks, orderEntities } from './order.js'
import { propertyChecks } from './property.js'
import { relevanceChecks } from './relevance.js'
import { resultChecks } from './results.js'
import { ruleChecks } from './rules.js'
import type { Slip } from './slips.js'
import { textChecks } from './text.js'
import { POINTS, vectorChecks, vectorEntity } from './vectors.js'
import { writeChecks } from './writes.js'

export interface ConformanceOptions {
  readonly driver: Driver
  /** Gives an initialised DataSource on an empty database, with tables for these entities. The suite destroys it. */
  dataSource(entities: EntitySchema[]): Promise<DataSource>
  /** From Vitest or Jest. With `node:test`, pass `after` as `afterAll`. Allow a test a minute. */
  readonly runner: {
    describe(name: string, body: () => void): unknown
    it(name: string, body: () => Promise<void>): unknown
    afterAll(body: () => Promise<void>): unknown
  }
  /** For the property test. The default is 1. */
  readonly seed?: number
  /**
   * For a server that finds typos by its own rules. It may then forgive more than Scout's rules do, miss some
   * typos, and take a field with the query's words in another order to equal it. The rest is checked as usual.
   */
  readonly ownMatching?: boolean
  /**
   * The slips that the engine forgives. The suite checks that it forgives these and no others. Without it, an engine with
   * the `variants` capability must forgive what that covers.
   */
  readonly forgives?: readonly Slip[]
  /**
   * `true` adds the checks of the `vectors` capability. `only` is for a `wordless` engine: it also leaves out the checks of
   * words, and searches the others' texts by meaning, with a model for which texts are near if they share words.
   */
  readonly vectors?: boolean | 'only'
}

const WORD_GROUPS = {
  text: textChecks,
  rules: ruleChecks,
  modes: modeChecks,
  relevance: relevanceChecks,
  forgiving: forgivingChecks,
  most: mostChecks,
}
const GROUPS = {
  filters: filterChecks,
  results: resultChecks,
  'natural order': orderChecks,
  writes: writeChecks,
  properties: propertyChecks,
}

/**
 * Declares the tests that every engine passes. Where the engine lacks a capability, they check
 * that using it throws.
 */
export function describeEngine(name: string, options: ConformanceOptions): void {
  const { describe, it, afterAll } = options.runner
  describe(name, () => {
    let opening: Promise<Session> | undefined
    afterAll(async () => (await opening)?.close())
    const groups = {
      ...(options.vectors !== 'only' && WORD_GROUPS),
      ...GROUPS,
      ...(options.vectors && { vectors: vectorChecks, 'natural order by meaning': orderByMeaningChecks }),
    }
    for (const [group, checks] of Object.entries(groups)) {
      describe(group, () => {
        for (const [behaviour, check] of Object.entries(checks)) {
          it(behaviour, async () => {
            opening ??= open(options)
            const { harness, errors } = await opening
            await check(harness)
            const [error] = errors.splice(0)
            if (error) throw error
          })
        }
      })
    }
  })
}

/** The words of a hybrid search, for an engine that has none. */
const everyRow: Driver = ({ documents }) => ({
  storage: 'none',
  capabilities: MEMORY_CAPABILITIES,
  search: (index, request) => searchDocuments(index, () => documents(index), request),
})

interface Session {
  readonly harness: Harness
  /** Failures of background work, which fail the test that was running. */
  readonly errors: Error[]
  close(): Promise<void>
}

async function open({
  driver,
  dataSource: connect,
  seed = 1,
  ownMatching = false,
  vectors = false,
  forgives,
}: ConformanceOptions): Promise<Session> {
  const dataSource = await connect([
    ...conformanceEntities(),
    ...orderEntities(Boolean(vectors)),
    ...(vectors ? [vectorEntity()] : []),
  ])
  // A prefix of its own, so that runs can share a server.
  const options = {
    dataSource,
    prefix: `t${randomBytes(4).toString('hex')}_`,
    driver: 'tested',
    queue: false,
    embeddings: { words: wordEmbedding, points: POINTS },
  }
  const registry = await (
    await Registry.load(options, { drivers: { tested: driver }, default: 'tested', wordEngines: [everyRow] })
  ).start()
  const scout = new Scout(registry)
  const errors: Error[] = []
  scout.on('error', (error) => errors.push(error))
  return {
    harness: new Harness(scout, dataSource, registry.source(Item).entity.index.engine, {
      seed,
      ownMatching,
      forgives,
      byMeaning: vectors === 'only',
    }),
    errors,
    async close() {
      await scout.sync()
      for (const { index } of registry.drainers) await index.engine.deleteIndex(index.live)
      await scout.close()
      await dataSource.destroy()
    },
  }
}
