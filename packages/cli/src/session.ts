import { ConfigurationError, choices } from '@typeorm-scout/contract'
import { type Binding, type BuiltInDrivers, Runtime, Scout, type SearchableTarget } from '@typeorm-scout/core'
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
export class Declined extends Error {}

/** One run of a command, in the project that it found. */
export class Session {
  readonly runtime: Runtime
  readonly scout: Scout
  readonly terminal: Terminal
  /** Aborts at Ctrl-C or SIGTERM. */
  readonly signal: AbortSignal
  readonly #confirmed: boolean

  private constructor(runtime: Runtime, terminal: Terminal, signal: AbortSignal, confirmed: boolean) {
    this.runtime = runtime
    this.scout = new Scout(runtime)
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
      const runtime = await Runtime.load(
        { ...options, ...(mode !== 'search' && { queue: options.queue || true }) },
        builtIn,
      )
      const session = new Session(runtime, terminal, signal, flags.yes ?? false)
      try {
        if (mode !== 'inspect') await runtime.start()
        return await work(session)
      } finally {
        await runtime.close(false)
      }
    } finally {
      await Promise.all(
        options.dataSource.map((dataSource: DataSource) => dataSource.isInitialized && dataSource.destroy()),
      )
    }
  }

  /** Finds an entity by its class, table or index name, in any case. */
  find(name: string): Binding | undefined {
    const names = ({ model, driver }: Binding): string[] => {
      const index = model.schema.index.name
      return [model.metadata.name, index, `${driver}:${index}`, model.metadata.tableName]
    }
    const bindings = this.runtime.entities
    const typed = name.trim()
    return (
      bindings.find((each) => names(each).includes(typed)) ??
      bindings.find((each) => names(each).some((own) => own.toLowerCase() === typed.toLowerCase()))
    )
  }

  entity(name: string): Binding {
    const found = this.find(name)
    if (found) return found
    const known = this.runtime.entities.map(nameOf)
    throw new ConfigurationError(
      'NOT_SEARCHABLE',
      `There is no searchable entity "${name}". ${choices(name, 'Searchable entities', known)}`,
    )
  }

  /** The named entities, or all. */
  entities(names: readonly string[]): Binding[] {
    if (names.length > 0) return [...new Set(names.map((name) => this.entity(name)))]
    if (this.runtime.entities.length > 0) return this.runtime.entities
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

export function nameOf({ model }: Binding): string {
  return model.metadata.name
}

export function targetOf({ model }: Binding): SearchableTarget<Row> {
  return model.metadata.target as SearchableTarget<Row>
}
