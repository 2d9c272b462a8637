// An index's mark is the seat of the database that last wrote it, and a token that only that database and its copies
// have. The owner draws new tokens as it writes, so a copy that the database cannot tell from itself is left behind.

import { randomBytes } from 'node:crypto'
import { digest } from '@typeorm-scout/contract'
import { type Database, insertIfNew } from '@typeorm-scout/sql'
import { type Place, placeOf } from './place.js'

/** A token is in the database this long before it is in the mark, so a failover may lose as much. */
export const RENEWAL_MS = 60_000
/** A search server that is restored from a recent snapshot has an older mark. */
const KEPT_TOKENS = 16
const TOKEN_LENGTH = 16

/** A database's record that an index is its own. */
export interface Claim extends Pick<Place, 'seat' | 'origin'> {
  readonly machine?: string | undefined
  /** The newest first. */
  readonly tokens: readonly string[]
  /** When the newest was drawn. */
  readonly at: number
}

/** Of a database that found the index to be another's. It must not adopt it later, should the mark be lost. */
export const NO_CLAIM: Claim = { seat: '', origin: '', tokens: [], at: 0 }

export interface Standing {
  readonly place: Place
  readonly claim: Claim | undefined
}

/** Whether the claim was made by this database, and did not come with a copy. */
export function isOriginal({ place: { seat, origin, arrival }, claim }: Standing): boolean {
  if (!claim) return false
  if (claim.seat === seat) return true
  // A replica goes on getting tokens after it got the table. A restored dump has only older ones.
  return claim.origin === origin && (!arrival || arrival.machine === claim.machine || arrival.madeAt <= claim.at)
}

export function isOwnMark(mark: string, standing: Standing): boolean {
  if (mark.startsWith(standing.place.seat)) return true
  return isOriginal(standing) && Boolean(standing.claim?.tokens.includes(mark.slice(-TOKEN_LENGTH)))
}

export function markOf({ seat, tokens }: Claim): string {
  return `${seat}${tokens[1] ?? tokens[0]}`
}

/** The claim that an owner should have now. It is the same object if nothing is due. */
export function renewed(standing: Standing): Claim {
  const { seat, origin, arrival, now } = standing.place
  const kept = isOriginal(standing) ? standing.claim : undefined
  const here = { seat, origin, machine: arrival?.machine }
  if (kept && now - kept.at < RENEWAL_MS)
    return kept.seat === seat && kept.origin === origin ? kept : { ...kept, ...here }
  const token = randomBytes(TOKEN_LENGTH / 2).toString('hex')
  return { ...here, tokens: [token, ...(kept?.tokens ?? [])].slice(0, KEPT_TOKENS), at: now }
}

/** An index's claim has a row of its own, since earlier releases rewrite its state without what they do not know. */
export class ClaimRow {
  readonly #db: Database
  readonly #table: string
  readonly #name: string

  constructor(db: Database, tablePrefix: string, indexId: string) {
    this.#db = db
    this.#table = `${tablePrefix}meta`
    this.#name = `owner:${digest(indexId, 32)}`
  }

  async read(): Promise<Standing> {
    const db = this.#db
    const place = await placeOf(db, this.#table)
    const [row] = place.hasTables
      ? await db.query<{ value: string }>(
          (bind) => `SELECT value FROM ${db.table(this.#table)} WHERE name = ${bind(this.#name)}`,
        )
      : []
    return { place, claim: row && (JSON.parse(row.value) as Claim) }
  }

  /** False if another process has changed it since it was read. */
  replace(before: Claim | undefined, next: Claim): Promise<boolean> {
    const db = this.#db
    const [table, name, value] = [db.table(this.#table), this.#name, JSON.stringify(next)]
    return db.write([
      {
        sql: (bind) =>
          before
            ? `UPDATE ${table} SET value = ${bind(value)} WHERE name = ${bind(name)} AND value = ${bind(JSON.stringify(before))}`
            : insertIfNew(db, `${table} (name, value) VALUES (${bind(name)}, ${bind(value)})`),
        changes: 1,
      },
    ])
  }
}
