import { ConfigurationError, choices } from '@typeorm-scout/contract'
import { type BuiltInDrivers, type RegisteredEntity, Registry, Scout } from '@typeorm-scout/core'
import type { SearchableTarget } from '@typeorm-scout/mapping'
import type { DataSource } from 'typeorm'
import { loadProject, type ProjectFlags } from './project/load.js'
import type { Terminal } from './terminal.js'

export interface GlobalFlags extends ProjectFlags {
  readonly json?: boolean
  readonly yes?: boolean
}

export type Row = Record<string, unknown>

/**
 * How far a command starts Scout. `inspect` changes nothing in the database. `manage` creates what
 * is missing, and indexes only what it is told to. `search` behaves as the application does.
 */
export type Mode = 'inspect' | 'manage' | 'search'

/** The command was not confirmed. */
class Declined extends Error {
  readonly code = 'NOT_CONFIRMED'
}

/** One run of a command, in the project that it found. */
export class Session {
  readonly registry: Registry
  readonly scout: Scout
  readonly terminal: Terminal
  /** Aborts at Ctrl-C or SIGTERM. */
  readonly signal: AbortSignal
  readonly #confirmed: boolean

  private constructor(registry: Registry, terminal: Terminal, signal: AbortSignal, confirmed: boolean) {
    this.registry = registry
    this.scout = new Scout(registry)
    this.terminal = terminal
    this.signal = signal
    this.#confirmed = confirmed
    this.scout.on('warning', ({ message }) => terminal.note(`Warning: ${message}`))
    this.scout.on('error', ({ message }) => terminal.note(`Error: ${message}`))
  }

  static async run<T>(
    setup: { flags: GlobalFlags; mode: Mode; builtIn: BuiltInDrivers; terminal: Terminal; signal: AbortSignal },
    work: (session: Session) => Promise<T>,
  ): Promise<T> {
    const { flags, mode, builtIn, terminal, signal } = setup
    const options = await loadProject(flags)
    try {
      const registry = await Registry.load(
        mode === 'search' ? options : { ...options, queue: options.queue || true },
        builtIn,
      )
      const session = new Session(registry, terminal, signal, flags.yes ?? false)
      try {
        if (mode !== 'inspect') await registry.start()
        return await work(session)
      } finally {
        await registry.close(false)
      }
    } finally {
      await Promise.all(
        options.dataSource.map((dataSource: DataSource) => dataSource.isInitialized && dataSource.destroy()),
      )
    }
  }

  /** Finds an entity by its class, table or index name, in any case. */
  entity(name: string): RegisteredEntity {
    const names = ({ model, index: { driver } }: RegisteredEntity): string[] => {
      const index = model.schema.index.name
      return [model.metadata.name, index, `${driver}:${index}`, model.metadata.tableName]
    }
    const { entities } = this.registry
    const typed = name.trim()
    const found =
      entities.find((each) => names(each).includes(typed)) ??
      entities.find((each) => names(each).some((own) => own.toLowerCase() === typed.toLowerCase()))
    if (found) return found
    throw new ConfigurationError(
      'NOT_SEARCHABLE',
      `There is no searchable entity "${name}". ${choices(name, 'Searchable entities', entities.map(nameOf))}`,
    )
  }

  /** The named entities, or all. */
  entities(names: readonly string[]): RegisteredEntity[] {
    if (names.length > 0) return [...new Set(names.map((name) => this.entity(name)))]
    if (this.registry.entities.length > 0) return this.registry.entities
    throw new ConfigurationError(
      'NOT_SEARCHABLE',
      "No entity is searchable. Put @Searchable() on one, and check the DataSource's entities.",
    )
  }

  async confirm(question: string): Promise<void> {
    const answer = this.#confirmed || (await this.terminal.confirm(question))
    if (!answer)
      throw new Declined(
        answer === undefined ? `${question} There is no terminal to ask on, so pass --yes.` : 'Nothing was deleted.',
      )
  }
}

export function nameOf({ model }: RegisteredEntity): string {
  return model.metadata.name
}

export function classOf({ model }: RegisteredEntity): SearchableTarget<Row> {
  return model.metadata.target as SearchableTarget<Row>
}
