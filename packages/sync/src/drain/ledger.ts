import type { SearchDocument } from '@typeorm-scout/contract'
import type { Sql } from '@typeorm-scout/sql'
import type { Turn } from '../outbox/lease.js'
import type { IndexState } from '../outbox/state.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { fingerprinter } from './fingerprint.js'

/** It keeps at least so many of the latest keys, and at most twice that: a few megabytes. */
const KEPT_KEYS = 50_000
const NO_DOCUMENT = -1

const ledgers = new WeakMap<StoredIndex['state'], Ledger>()

/**
 * What this process has written to an index, for as long as nothing else can have changed it. It never asks the engine,
 * so it costs a save no request, and holds for an engine whose reads lag behind its writes.
 */
export class Ledger {
  readonly #index: StoredIndex
  readonly #fingerprintOf: (document: SearchDocument) => number
  #recent = new Map<string, number>()
  #older = new Map<string, number>()
  #turn: Turn | undefined
  /** The index's count of turns with all our writes in it. */
  #turns = 0
  #isCommitted = false
  #epoch = ''

  private constructor(index: StoredIndex) {
    this.#index = index
    this.#fingerprintOf = fingerprinter(index.model)
  }

  /** It is empty after a turn that failed or was lost, another process's write, a rollback, a flush or a swap. */
  static of(index: StoredIndex, turn: Turn): Ledger {
    const ledger = ledgers.get(index.state) ?? new Ledger(index)
    ledgers.set(index.state, ledger)
    if (ledger.#turn !== turn) {
      if (!ledger.#isCommitted || ledger.#turns !== turn.number) ledger.clear()
      ledger.#turn = turn
      ledger.#turns = turn.number
      ledger.#isCommitted = false
    }
    // What an import writes is true of the live index once that import has finished.
    const epoch = `${turn.state.import?.id ?? turn.state.finished} ${index.db.gate.rollbacks}`
    if (ledger.#epoch !== epoch) ledger.clear()
    ledger.#epoch = epoch
    return ledger
  }

  /** The number that the next turn has, if this one commits and no other writes. */
  get nextTurn(): number {
    return this.#turns
  }

  /** Undefined if it does not know what the index has for that key. */
  holds(document: SearchDocument): boolean | undefined {
    const known = this.#get(document.key)
    return known === undefined ? undefined : known === this.#fingerprintOf(document)
  }

  lacks(key: string): boolean {
    return this.#get(key) === NO_DOCUMENT
  }

  /** Goes with each call of `turn.writing`. */
  writing(keys: readonly string[]): void {
    if (keys.length > 0) this.#turns++
    for (const key of keys) {
      this.#recent.delete(key)
      this.#older.delete(key)
    }
  }

  written(documents: readonly SearchDocument[], removals: readonly string[]): void {
    // After an import of another definition, the index no longer has what this one wrote.
    const { signature, import: running } = this.#turn?.state ?? {}
    if ((running?.signature ?? signature) !== this.#index.model.signature) return
    for (const key of removals) this.#set(key, NO_DOCUMENT)
    for (const document of documents) this.#set(document.key, this.#fingerprintOf(document))
  }

  /** Ends the turn. One that ends in another way leaves the ledger empty. */
  async commit(statements: readonly Sql[], state?: IndexState): Promise<void> {
    await this.#turn?.commit(statements, state)
    this.#isCommitted = true
  }

  clear(): void {
    this.#recent.clear()
    this.#older.clear()
  }

  #get(key: string): number | undefined {
    return this.#recent.get(key) ?? this.#older.get(key)
  }

  #set(key: string, fingerprint: number): void {
    if (this.#recent.size >= KEPT_KEYS) [this.#older, this.#recent] = [this.#recent, new Map()]
    this.#recent.set(key, fingerprint)
  }
}
