import { AssertionError } from 'node:assert'
import { inspect } from 'node:util'
import { type IndexDefinition, type SearchDocument, type SearchRequest, show } from '@typeorm-scout/contract'
import { Registry, Scout, type ScoutOptions } from '@typeorm-scout/core'
import type { KeyOf, SearchableTarget } from '@typeorm-scout/mapping'
import { queuedKeys } from '@typeorm-scout/sync'
import { MemoryEngine } from './memory-engine.js'
import { wordEmbedding } from './word-embedding.js'

/** An entity, an object with its key properties, or the value of a simple key. */
type RowOf<T> = Partial<T> | KeyOf<T>

export type FakeScoutOptions = Pick<
  ScoutOptions,
  'dataSource' | 'prefix' | 'queue' | 'tablePrefix' | 'capture' | 'query' | 'embeddings'
>

/** A text, or a function that accepts a request. */
type Expected = string | ((request: SearchRequest) => boolean)

/**
 * A Scout for an application's tests. Every entity is indexed in memory, whatever driver it names.
 * Changes reach it through the real triggers and outbox.
 *
 * ```ts
 * const scout = await fakeScout({ dataSource })
 * await publish(post)
 * await scout.assertIndexed(Post, post)
 * ```
 */
export async function fakeScout(options: FakeScoutOptions): Promise<FakeScout> {
  const engine = new MemoryEngine()
  const registry = await Registry.load(
    { ...options, env: {} },
    { drivers: { fake: () => engine }, default: 'fake', exclusive: true, standIn: wordEmbedding },
  )
  await registry.start()
  // It starts empty, even if the database has rows, or remembers an earlier fake.
  const scout = new FakeScout(registry, engine)
  for (const { model } of registry.entities) await scout.flush(model.metadata.target as SearchableTarget<object>)
  return scout
}

/** Each assertion first waits for the changes so far to be indexed, unless `queue` is on. */
export class FakeScout extends Scout {
  readonly #registry: Registry
  readonly #engine: MemoryEngine

  constructor(registry: Registry, engine: MemoryEngine) {
    super(registry)
    this.#registry = registry
    this.#engine = engine
  }

  /** The index holds the row now, or without a row, any document. `check` must accept its document. */
  async assertIndexed<T extends object>(
    entity: SearchableTarget<T>,
    row?: RowOf<T>,
    check?: (document: SearchDocument) => boolean,
  ): Promise<void> {
    const { index, keys, about } = await this.#subject(entity, row)
    const documents = this.#engine.documents(index)
    const found = keys([...documents.keys()]).flatMap((key) => documents.get(key) ?? [])
    assert(found.length > 0, `Expected ${about} to be indexed. Indexed: ${list(documents.keys())}.`)
    assert(
      !check || found.some(check),
      `${about} is indexed, but its document failed the check: ${inspect(found[0], { depth: 3 })}`,
    )
  }

  async assertNotIndexed<T extends object>(entity: SearchableTarget<T>, row?: RowOf<T>): Promise<void> {
    const { index, keys, about } = await this.#subject(entity, row)
    const found = keys([...this.#engine.documents(index).keys()])
    assert(found.length === 0, `Did not expect ${about} to be indexed. Indexed: ${list(found)}.`)
  }

  /** The row was taken out of the index, and has not come back. */
  async assertRemoved<T extends object>(entity: SearchableTarget<T>, row?: RowOf<T>): Promise<void> {
    const { index, keys, about } = await this.#subject(entity, row)
    const removed = this.#engine.removed(index)
    assert(keys([...removed]).length > 0, `Expected ${about} to be removed. Removed: ${list(removed)}.`)
  }

  /** A change to the row waits for a worker. It needs `queue: true`. */
  async assertQueued<T extends object>(entity: SearchableTarget<T>, row?: RowOf<T>): Promise<void> {
    const { keys, about } = await this.#subject(entity, row)
    const queued = await this.#queued(entity)
    const hint = this.#registry.settings.queue ? '' : ' Without queue: true, changes are indexed at once.'
    assert(keys(queued).length > 0, `Expected ${about} to be queued. Queued: ${list(queued)}.${hint}`)
  }

  async assertNotQueued<T extends object>(entity: SearchableTarget<T>, row?: RowOf<T>): Promise<void> {
    const { keys, about } = await this.#subject(entity, row)
    const found = keys(await this.#queued(entity))
    assert(found.length === 0, `Did not expect ${about} to be queued. Queued: ${list(found)}.`)
  }

  /** The entity was searched: at all, for this text, or with a request that a function accepts. */
  async assertSearched(entity: SearchableTarget<object>, expected?: Expected): Promise<void> {
    const { index } = await this.#subject(entity, undefined)
    const texts = this.#engine.searches(index).map(textOf)
    const wanted = typeof expected === 'string' ? ` for ${show(expected)}` : expected ? ' with such a request' : ''
    assert(
      this.#searches(index, expected).length > 0,
      `Expected a search of ${index.entity}${wanted}. Searched for: ${list(texts.map(show))}.`,
    )
  }

  async assertNotSearched(entity: SearchableTarget<object>, expected?: Expected): Promise<void> {
    const { index } = await this.#subject(entity, undefined)
    const texts = this.#searches(index, expected).map(textOf)
    assert(texts.length === 0, `Did not expect a search of ${index.entity}. Searched for: ${list(texts.map(show))}.`)
  }

  #searches(index: IndexDefinition, expected: Expected | undefined): SearchRequest[] {
    const matches =
      typeof expected === 'string' ? (request: SearchRequest): boolean => textOf(request) === expected.trim() : expected
    return this.#engine.searches(index).filter((request) => !matches || matches(request))
  }

  async #queued(entity: unknown): Promise<string[]> {
    const { drainer } = this.#registry.source(entity).entity.index
    return drainer ? queuedKeys(drainer.index) : []
  }

  /** `keys` picks from a list those that an assertion is about. */
  async #subject(
    entity: unknown,
    row: unknown,
  ): Promise<{ index: IndexDefinition; about: string; keys(all: string[]): string[] }> {
    const { model } = this.#registry.source(entity).entity.index
    const { index } = model.schema
    const key = row === undefined ? undefined : model.key.encode(row)
    if (!this.#registry.settings.queue) await this.sync()
    return {
      index,
      about: key === undefined ? `any ${index.entity}` : `${index.entity} ${key}`,
      keys: (all) => all.filter((each) => key === undefined || each === key),
    }
  }
}

function textOf(request: SearchRequest): string {
  return request.text?.text ?? ''
}

function list(items: Iterable<string>): string {
  const all = [...items]
  return `${all.slice(0, 20).join(', ') || 'none'}${all.length > 20 ? ` and ${all.length - 20} more` : ''}`
}

function assert(holds: boolean, message: string): void {
  if (!holds) throw new AssertionError({ message })
}
