import { setTimeout as sleep } from 'node:timers/promises'
import { hasCode, type IndexDefinition, IndexError, type IndexGuard, type Owners } from '@typeorm-scout/contract'
import { type ClaimRow, isOriginal, isOwnMark, markOf, NO_CLAIM, RENEWAL_MS, renewed, type Standing } from './claim.js'

/** A search server that is down must not hold the application's start. */
const START_PATIENCE_MS = 3000

/** `unclear` is judged by the documents, and may change. */
export type Adoption = 'allowed' | 'refused' | 'unclear'

interface Verdict {
  readonly mark: string | null
  /** `held` is `ours`, with the claim and the mark up to date. */
  readonly is: 'held' | 'ours' | 'foreign'
  readonly at: number
}

/** Keeps a database from using an index on a server that belongs to another. */
export class Ownership implements IndexGuard {
  readonly #owners: Owners
  readonly #live: IndexDefinition
  readonly #row: ClaimRow
  readonly #adoption: (mayHaveFollowed: boolean) => Promise<Adoption>
  #standing: Standing | undefined
  #verdict: Verdict | undefined
  #lookedAt = 0

  constructor(
    owners: Owners,
    live: IndexDefinition,
    row: ClaimRow,
    adoption: (mayHaveFollowed: boolean) => Promise<Adoption>,
  ) {
    this.#owners = owners
    this.#live = live
    this.#row = row
    this.#adoption = adoption
    owners.guard(live, this)
  }

  /** Claims an index that this database has no claim to yet. A failure is left for the first search or write to meet. */
  async start(): Promise<void> {
    if (isOriginal(await this.#read())) return
    await Promise.race([this.#hold().catch(() => undefined), sleep(START_PATIENCE_MS, undefined, { ref: false })])
  }

  /** Why the index cannot be used, as far as is known. */
  get refusal(): IndexError | undefined {
    return this.#verdict?.is === 'foreign' ? foreignIndex(this.#live) : undefined
  }

  async beforeSearch(signal: AbortSignal | undefined): Promise<void> {
    if (!this.#verdict || this.#verdict.is === 'foreign') return this.#look(signal)
    // Another database may have taken it over. No search waits to learn that.
    if (performance.now() - this.#lookedAt > RENEWAL_MS) this.#look(undefined).catch(() => undefined)
  }

  async change<T>(work: () => Promise<T>, creates: boolean): Promise<T> {
    const existed = await this.#hold()
    const result = await work()
    if (creates && !existed) await this.#claim(undefined, await this.#read())
    return result
  }

  /** Makes the index this database's, whoever had it. */
  async takeOver(): Promise<void> {
    for (let isStored = false; !isStored; ) {
      // With none of the old tokens, which a copy may have too.
      const { place, claim } = await this.#read()
      isStored = await this.#row.replace(claim, renewed({ place, claim: undefined }))
    }
    await this.#claim(undefined, await this.#read())
  }

  async #read(): Promise<Standing> {
    this.#standing = await this.#row.read()
    return this.#standing
  }

  #readMark(signal?: AbortSignal): Promise<string | null | undefined> {
    this.#lookedAt = performance.now()
    return this.#owners.markOf(this.#live, signal)
  }

  #recent(mark: string | null): Verdict['is'] | undefined {
    const verdict = this.#verdict
    return verdict?.mark === mark && performance.now() - verdict.at < RENEWAL_MS ? verdict.is : undefined
  }

  #decide(mark: string | null, is: Verdict['is']): void {
    this.#verdict = { mark, is, at: performance.now() }
    if (is === 'foreign') throw foreignIndex(this.#live)
  }

  async #judge(mark: string | null, standing: Standing): Promise<Adoption> {
    if (mark !== null) return isOwnMark(mark, standing) ? 'allowed' : 'refused'
    return this.#adoption(standing.claim ? isOriginal(standing) : standing.place.hasTables)
  }

  /** It writes nothing, and asks the database only if what is known of it does not do: the caller may hold its last connection. */
  async #look(signal: AbortSignal | undefined): Promise<void> {
    const mark = await this.#readMark(signal)
    if (mark === undefined) return
    if (this.#recent(mark) === 'foreign') throw foreignIndex(this.#live)
    if (this.#verdict?.mark === mark && this.#verdict.is !== 'foreign') return
    const known = this.#standing
    // Only an earlier release, in a process beside this one, takes the mark from an index that was claimed.
    const isOurs = known && (mark === null ? isOriginal(known) : isOwnMark(mark, known))
    this.#decide(mark, isOurs || (await this.#judge(mark, await this.#read())) === 'allowed' ? 'ours' : 'foreign')
  }

  /** Throws unless this database may change the index. False if there is none. */
  async #hold(): Promise<boolean> {
    const mark = await this.#readMark()
    if (mark === undefined) return false
    if (this.#recent(mark) === 'held') return true
    const standing = await this.#read()
    const judged = await this.#judge(mark, standing)
    if (judged === 'refused' && !standing.claim && standing.place.hasTables)
      await this.#row.replace(undefined, NO_CLAIM)
    if (judged === 'allowed') await this.#claim(mark, standing)
    else this.#decide(mark, 'foreign')
    return true
  }

  /** The database comes first, so that no mark has a token that it lacks. */
  async #claim(present: string | null | undefined, standing: Standing): Promise<void> {
    if (!standing.place.hasTables) return
    const claim = renewed(standing)
    if (claim !== standing.claim && !(await this.#row.replace(standing.claim, claim)))
      return this.#claim(present, await this.#read())
    this.#standing = { place: standing.place, claim }
    const mark = markOf(claim)
    if (mark !== present) await this.#owners.mark(this.#live, mark)
    this.#decide(mark, 'held')
  }
}

export function unlessForeign(work: Promise<void>): Promise<void> {
  return work.catch((error: unknown) => (hasCode(error, 'FOREIGN_INDEX') ? undefined : Promise.reject(error)))
}

function foreignIndex({ name, entity }: IndexDefinition): IndexError {
  return new IndexError(
    'FOREIGN_INDEX',
    `The index "${name}" belongs to another database, or to the one that this was copied from. Give this database a SCOUT_PREFIX of its own. ` +
      `If it replaces that one, as when it was restored, moved or made anew for a test, run "scout take-over ${entity}", or call scout.takeOver().`,
  )
}
