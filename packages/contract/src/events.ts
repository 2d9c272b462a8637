import type { AlgorithmName } from '@typeorm-scout/text'
import { messageOf } from './errors.js'

export interface DocumentsEvent {
  readonly entity: string
  readonly index: string
  /** Primary keys, as the entity has them. */
  readonly keys: readonly unknown[]
}

export interface EmbeddedEvent {
  readonly entity: string
  readonly index: string
  /** The primary key, as the entity has it. */
  readonly key: unknown
  /** The embedding's name. */
  readonly embedding: string
  readonly model: string
  readonly passages: number
  /** False if the index had other vectors for this row. */
  readonly created: boolean
}

export interface SearchEvent {
  readonly entity: string
  readonly text: string
  readonly fields: readonly string[]
  /** Those that answered. */
  readonly driver: string
  readonly algorithm: AlgorithmName
  /** All the matches where the search counted them, and otherwise the hits that the engine gave. */
  readonly count: number
  readonly cached: boolean
  /** With the loading of the entities. */
  readonly milliseconds: number
}

export interface WarningEvent {
  readonly code:
    | 'IMPORT_NEEDED'
    | 'TRIGGERS_RESTORED'
    | 'ROWS_GONE'
    | 'WRITE_WITHOUT_KEYS'
    | 'UNUSED_INDEX'
    | 'FOREIGN_INDEX'
    | 'NO_TEXT_FIELDS'
  readonly message: string
}

export interface ScoutEvents {
  /** The engine has confirmed these documents. */
  indexed: DocumentsEvent
  removed: DocumentsEvent
  /** A row's vectors were saved, for a text that the index did not have for it. */
  embedded: EmbeddedEvent
  /** Also on the diagnostics channel `typeorm-scout:search`. */
  searched: SearchEvent
  /** Without a listener, a process warning. */
  warning: WarningEvent
  /** Background work failed and will be retried. Without a listener, a process warning. */
  error: Error
}

type Listeners = { [Name in keyof ScoutEvents]: Set<(event: ScoutEvents[Name]) => unknown> }

export class Events {
  readonly #listeners: Listeners = {
    indexed: new Set(),
    removed: new Set(),
    embedded: new Set(),
    searched: new Set(),
    warning: new Set(),
    error: new Set(),
  }
  #lastPrinted: string | undefined
  /** Warnings from the start, which wait until the application has had the chance to listen. */
  #held: WarningEvent[] | undefined = []

  get names(): string[] {
    return Object.keys(this.#listeners)
  }

  on<Name extends keyof ScoutEvents>(name: Name, listener: (event: ScoutEvents[Name]) => unknown): () => void {
    this.#listeners[name].add(listener)
    return () => {
      this.#listeners[name].delete(listener)
    }
  }

  hasListener(name: keyof ScoutEvents): boolean {
    return this.#listeners[name].size > 0
  }

  /** False if nobody listens. A listener's failure never reaches the work that emitted. */
  emit<Name extends keyof ScoutEvents>(name: Name, create: () => ScoutEvents[Name]): boolean {
    if (this.#listeners[name].size === 0) return false
    const event = create()
    for (const listener of this.#listeners[name]) {
      new Promise((resolve) => resolve(listener(event))).catch((error) =>
        this.#print(`A listener for "${name}" failed: ${messageOf(error)}`),
      )
    }
    return true
  }

  warn(code: WarningEvent['code'], message: string): void {
    if (this.#held) this.#held.push({ code, message })
    else if (!this.emit('warning', () => ({ code, message }))) this.#print(message)
  }

  /** Call it as `createScout` resolves. */
  started(): void {
    const held = this.#held ?? []
    this.#held = undefined
    setImmediate(() => {
      for (const { code, message } of held) this.warn(code, message)
    })
  }

  report(error: unknown): void {
    if (!this.emit('error', () => (error instanceof Error ? error : new Error(String(error)))))
      this.#print(messageOf(error))
  }

  #print(message: string): void {
    if (message !== this.#lastPrinted) process.emitWarning(message, 'ScoutWarning')
    this.#lastPrinted = message
  }
}
