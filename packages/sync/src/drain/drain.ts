import type { RejectedDocument } from '@typeorm-scout/contract'
import type { Sql } from '@typeorm-scout/sql'
import { type Turn, waitForLease } from '../outbox/lease.js'
import { type Entry, Lane, Source } from '../outbox/outbox.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { type Place, resumed, withBookmark, withoutBookmark } from './bookmark.js'
import { allDifferences, keysIn } from './compare.js'
import { ownKeys, relatedKeys } from './entries.js'
import { Ledger } from './ledger.js'
import { type Cause, withoutUnchanged } from './unchanged.js'
import { currentChanges, writeChanges, writtenIndexes } from './writer.js'

export interface DrainOptions {
  /** Which of the rows that were set aside to try again. */
  readonly retry: 'none' | 'due' | 'all'
  /** Look for single documents that make the engine fail. */
  readonly isolating?: boolean
  /** Checked between batches, also within one entry's dependents and a comparison. The next drain goes on from there. */
  readonly signal?: AbortSignal | undefined
}

const REPORTED_FAILURES = 100

/** Indexes every change that is in the outbox now. Gives the first rows that it had to set aside. */
export async function drain(index: StoredIndex, options: DrainOptions): Promise<RejectedDocument[]> {
  const { outbox, lease, model } = index
  const lanes = [Lane.failed, model.signature, Lane.changes]
  const newest = await outbox.newest(lanes)
  const rejected: RejectedDocument[] = []
  for (const [place, lane] of lanes.entries()) {
    const upTo = lane === Lane.failed && options.retry === 'none' ? 0 : (newest[place] ?? 0)
    const due = lane === Lane.failed && options.retry === 'due'
    let waits = 0
    for (let after = 0; after < upTo && !options.signal?.aborted; ) {
      const range = { after, upTo, due }
      // Looking first spares a write when nothing is due, and notices when another process has done the work.
      if ((due || waits > 0) && (await outbox.read(lane, range, 1)).length === 0) break
      const done = await lease.attempt(async (turn) => {
        const entries = await outbox.read(lane, range)
        const batch = new Batch(
          index,
          turn,
          Boolean(newest[0]) || rejected.length > 0,
          options.isolating || lane === Lane.failed,
        )
        return { last: await batch.process(lane, entries, options.signal), rejected: batch.rejected }
      })
      if (!done) {
        await waitForLease(waits++)
        continue
      }
      rejected.push(...done.value.rejected.slice(0, REPORTED_FAILURES - rejected.length))
      after = done.value.last ?? upTo
    }
  }
  return rejected
}

/** The work of one turn: some entries, and the documents that they stand for. */
class Batch {
  readonly rejected: RejectedDocument[] = []
  readonly #index: StoredIndex
  readonly #turn: Turn
  readonly #anyFailed: boolean
  readonly #isolating: boolean

  constructor(index: StoredIndex, turn: Turn, anyFailed: boolean, isolating: boolean) {
    this.#index = index
    this.#turn = turn
    this.#anyFailed = anyFailed
    this.#isolating = isolating
  }

  /** Gives the id of the last entry. If the signal stops it, the entries stay, and the state tells how far it came. */
  async process(lane: string, waiting: readonly Entry[], signal: AbortSignal | undefined): Promise<number | undefined> {
    const [index, turn] = [this.#index, this.#turn]
    const { entries, from } = resumed(turn, waiting)
    const done = [...entries]
    const compares = entries.some(({ source }) => source === Source.everything)
    // One comparison answers every request for one that is there before it starts.
    if (compares && !from)
      done.push(...(await index.outbox.find(lane, [''])).filter(({ source }) => source === Source.everything))
    // Each turn takes a step before it looks at the signal, so drains that are all stopped early still get to the end.
    for await (const place of this.#steps(entries, compares, from)) {
      if (!signal?.aborted && (await turn.giveWay())) Ledger.of(index, turn).clear()
      if (!signal?.aborted) continue
      const ledger = Ledger.of(index, turn)
      await ledger.commit([], withBookmark(turn.state, entries, place, ledger.nextTurn))
      return undefined
    }
    const forced = ownKeys(index, entries, [Source.forced])
    const statements = await this.#refresh([...ownKeys(index, entries)], { isForced: (key) => forced.has(key) })
    await Ledger.of(index, turn).commit(
      [...this.#handOn(entries), ...statements, ...index.outbox.remove(done)],
      withoutBookmark(turn.state),
    )
    return entries.at(-1)?.id
  }

  /** Does the work that may be of any size, and tells after each batch where it is. */
  async *#steps(entries: readonly Entry[], compares: boolean, from: Place | undefined): AsyncGenerator<Place> {
    if (compares && (!from || from.source === Source.everything)) yield* this.#compareEverything(from?.after)
    for await (const { source, keys } of relatedKeys(this.#index, entries, from)) {
      await this.#turn.save(await this.#refresh(keys, { related: true, isForced: () => false }))
      yield { source, after: keys.at(-1) ?? '' }
    }
  }

  async *#compareEverything(from: string | undefined): AsyncGenerator<Place> {
    const { contents, signature, import: running } = this.#turn.state
    // The comparison cannot vouch for what an import has read, so that starts again.
    if (running) await this.#turn.save([], { ...this.#turn.state, import: undefined })
    // Under another definition every document differs, and the import that is due replaces them all.
    if (signature !== this.#index.model.signature) return
    for await (const differences of allDifferences(this.#index, from)) {
      // An index that was flushed, or waits for its import, is not filled behind the application's back.
      const keys = contents === 'imported' ? keysIn(differences) : [...differences.stale, ...differences.orphaned]
      if (keys.length > 0) await this.#turn.save(await this.#refresh(keys, { isForced: () => true }))
      if (differences.last !== undefined) yield { source: Source.everything, after: differences.last }
    }
  }

  /** Brings documents up to date, and gives the statements that record which of them failed. */
  async #refresh(keys: readonly string[], cause: Cause): Promise<Sql[]> {
    if (keys.length === 0) return []
    const index = this.#index
    const earlier = this.#anyFailed ? await index.outbox.find(Lane.failed, keys) : []
    const attempts = new Map(earlier.map((entry) => [entry.key, entry.attempts]))
    const definitions = await writtenIndexes(index, this.#turn)
    const rejected: RejectedDocument[] = []
    const isForced = (key: string): boolean => cause.isForced(key) || attempts.has(key)
    for await (const all of currentChanges(index, keys, isForced)) {
      const changes = await withoutUnchanged(index, this.#turn, all, { ...cause, isForced })
      rejected.push(...(await writeChanges(index, this.#turn, definitions, changes, this.#isolating)))
    }
    this.rejected.push(...rejected.slice(0, REPORTED_FAILURES - this.rejected.length))
    const failures = rejected.map((failure) => ({ ...failure, attempts: (attempts.get(failure.key) ?? 0) + 1 }))
    // In this order, so that a new entry cannot take the id of one that the turn is yet to delete.
    return [...index.outbox.setAside(failures), ...index.outbox.remove(earlier)]
  }

  // During a deployment, a process with the old definition cannot make the new one's documents.
  #handOn(entries: readonly Entry[]): Sql[] {
    const { signature, superseded, import: running } = this.#turn.state
    const own = this.#index.model.signature
    const wanted = running?.fresh ? running.signature : own === superseded ? signature : own
    return wanted === own ? [] : this.#index.outbox.add(entries, wanted)
  }
}
