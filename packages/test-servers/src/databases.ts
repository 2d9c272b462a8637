import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DataSource, type DataSourceOptions } from 'typeorm'
import { mariadbQuery } from './mariadb.js'
import { postgresQuery } from './postgres.js'
import { serverUrl } from './servers.js'

export type DatabaseKind = 'sqlite' | 'postgres' | 'mariadb' | 'mysql'

/** The databases that this run has. */
export function databaseKinds(): DatabaseKind[] {
  return (['sqlite', 'postgres', 'mariadb', 'mysql'] as const).filter((kind) => kind === 'sqlite' || serverUrl(kind))
}

/** Whether it is MySQL or MariaDB. */
export function speaksMysql(kind: string): boolean {
  return kind === 'mariadb' || kind === 'mysql'
}

type SharedOptions = Partial<
  Pick<
    DataSourceOptions,
    'entities' | 'synchronize' | 'namingStrategy' | 'entityPrefix' | 'logger' | 'migrations' | 'cache'
  >
>

/** An empty database of its own, which several DataSources or processes can open. */
export class TestDatabase {
  readonly kind: DatabaseKind
  /** Plain data, so that another process can be given it. */
  readonly options: DataSourceOptions
  readonly #remove: () => Promise<void>
  readonly #opened: DataSource[] = []

  private constructor(kind: DatabaseKind, options: DataSourceOptions, remove: () => Promise<void>) {
    this.kind = kind
    this.options = options
    this.#remove = remove
  }

  static async create(kind: DatabaseKind, ownServerUrl?: string): Promise<TestDatabase> {
    if (kind === 'sqlite') {
      const folder = mkdtempSync(join(tmpdir(), 'scout-sqlite-'))
      const options = { type: 'better-sqlite3', database: join(folder, 'test.db'), enableWAL: true } as const
      return new TestDatabase(kind, options, async () => rmSync(folder, { recursive: true, force: true }))
    }
    const server = ownServerUrl ?? serverUrl(kind) ?? ''
    const name = `scout_test_${randomBytes(6).toString('hex')}`
    const url = Object.assign(new URL(server), { pathname: `/${name}` }).href
    if (kind === 'postgres') {
      await postgresQuery(server, `CREATE DATABASE ${name}`)
      return new TestDatabase(kind, { type: kind, url }, () =>
        postgresQuery(server, `DROP DATABASE ${name} WITH (FORCE)`),
      )
    }
    await mariadbQuery(server, `CREATE DATABASE ${name} CHARACTER SET utf8mb4`)
    return new TestDatabase(kind, { type: kind, url, charset: 'utf8mb4', timezone: 'Z' }, () =>
      mariadbQuery(server, `DROP DATABASE ${name}`),
    )
  }

  async open(options: SharedOptions): Promise<DataSource> {
    const dataSource = new DataSource({ ...this.options, synchronize: true, ...options } as DataSourceOptions)
    this.#opened.push(dataSource)
    return dataSource.initialize()
  }

  async drop(): Promise<void> {
    for (const dataSource of this.#opened) if (dataSource.isInitialized) await dataSource.destroy()
    await this.#remove()
  }
}
