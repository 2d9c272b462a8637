import assert from 'node:assert/strict'
import { type Capabilities, chunksOf, type Engine } from '@typeorm-scout/contract'
import type { Builder, Scout } from '@typeorm-scout/core'
import type { DataSource, EntitySchema, ObjectLiteral, Repository } from 'typeorm'
import { Item } from './entities.js'
import type { Slip } from './slips.js'

export type Check = (harness: Harness) => Promise<void>

/** Checks by the behaviour that they state. */
export type Checks = Readonly<Record<string, Check>>

/** What a check works with. */
export class Harness {
  readonly scout: Scout
  readonly dataSource: DataSource
  readonly engine: Engine
  readonly seed: number
  readonly ownMatching: boolean
  readonly byMeaning: boolean
  readonly forgives: readonly Slip[] | undefined

  constructor(
    scout: Scout,
    dataSource: DataSource,
    engine: Engine,
    { seed, ownMatching, byMeaning, forgives }: Pick<Harness, 'seed' | 'ownMatching' | 'byMeaning' | 'forgives'>,
  ) {
    this.scout = scout
    this.dataSource = dataSource
    this.engine = engine
    this.seed = seed
    this.ownMatching = ownMatching
    this.byMeaning = byMeaning
    this.forgives = forgives
  }

  get items(): Repository<Item> {
    return this.dataSource.getRepository(Item)
  }

  /** Makes these the only rows of an entity, and imports them. A row without an id gets its place, from 1. */
  async fill<T extends ObjectLiteral>(schema: EntitySchema<T>, rows: readonly Partial<T>[]): Promise<void> {
    const numbered = rows.map((row, place): ObjectLiteral => ({ id: place + 1, ...row }))
    await this.scout.withoutSyncing(async () => {
      await this.dataSource.createQueryBuilder().delete().from(schema).execute()
      for (const chunk of chunksOf(numbered, 500)) {
        await this.dataSource
          .createQueryBuilder()
          .insert()
          .into(schema)
          .values(chunk as T[])
          .updateEntity(false)
          .execute()
      }
      await this.scout.flush(schema)
      await this.scout.import(schema, { fresh: true })
    })
  }

  /** Fills the items. A string is a title. */
  given(...rows: (string | Partial<Item>)[]): Promise<void> {
    const items = rows.map((row) => (typeof row === 'string' ? { title: row } : row))
    return this.fill(Item, items)
  }

  search(text?: string): Builder<Item> {
    return this.searchOf(Item, text)
  }

  /** By meaning, a row matches if it has one of the words. */
  searchOf<T extends object>(schema: EntitySchema<T>, text?: string): Builder<T> {
    return this.scout.search(schema, text).when(this.byMeaning, (builder) => builder.semantic({ minSimilarity: 0.05 }))
  }

  /** The search gives exactly these ids, in this order. */
  async ranks<T extends { id: number }>(search: string | Builder<T>, ids: readonly number[]): Promise<void> {
    assert.deepEqual(await this.#keys(search), ids, describeSearch(search))
  }

  /** The search gives exactly these ids, in any order. */
  async finds(search: string | Builder<Item>, ids: readonly number[]): Promise<void> {
    const found = (await this.#keys(search)).toSorted((a, b) => Number(a) - Number(b))
    assert.deepEqual(found, ids, describeSearch(search))
  }

  /** Whether the engine has a capability. If it has not, this checks that using it throws. */
  async can(capability: keyof Capabilities, use: () => Builder<Item>): Promise<boolean> {
    if (this.engine.capabilities[capability]) return true
    await assert.rejects(async () => use().paginate(), { code: 'UNSUPPORTED', message: new RegExp(capability) })
    return false
  }

  #keys<T extends object>(search: string | Builder<T>): Promise<unknown[]> {
    return typeof search === 'string' ? this.search(search).keys() : search.keys()
  }
}

function describeSearch(search: unknown): string | undefined {
  return typeof search === 'string' ? `Wrong rows for the text ${JSON.stringify(search.slice(0, 80))}` : undefined
}

export function idsOf(rows: readonly { id: number }[]): number[] {
  return rows.map(({ id }) => id)
}

export function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i)
}
