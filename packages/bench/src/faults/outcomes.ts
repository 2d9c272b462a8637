import { QueryFailedError } from 'typeorm'

/** How the writers' attempts ended. */
export interface Outcomes {
  committed: number
  rolledBack: number
  /** Refused for a duplicate or missing key, since the keys are random. */
  collided: number
  /** Ended as a deadlock, or for a lock that was not given in time. */
  locked: number
  /** The server was down. */
  interrupted: number
  /** The messages of all other failures. */
  readonly failed: string[]
}

export function noOutcomes(): Outcomes {
  return { committed: 0, rolledBack: 0, collided: 0, locked: 0, interrupted: 0, failed: [] }
}

const COLLIDED =
  /^(SQLITE_CONSTRAINT_(PRIMARYKEY|UNIQUE|FOREIGNKEY)|2350[35]|ER_DUP_ENTRY|ER_FOREIGN_DUPLICATE_KEY.*|ER_NO_REFERENCED_ROW_2)$/
const LOCKED = /^(SQLITE_BUSY.*|40P01|55P03|ER_LOCK_DEADLOCK|ER_LOCK_WAIT_TIMEOUT|ER_TABLE_DEF_CHANGED)$/
const INTERRUPTED =
  /ECONNREFUSED|ECONNRESET|EPIPE|57P0\d|Connection (lost|terminated)|closed state|not queryable|released/

export function countFailure(outcomes: Outcomes, error: unknown): keyof Outcomes {
  const cause = error instanceof QueryFailedError ? error.driverError : error
  const { code = '', message }: NodeJS.ErrnoException = Object(cause)
  const said = `${code} ${message}`
  const kind = COLLIDED.test(code) ? 'collided' : LOCKED.test(code) ? 'locked' : INTERRUPTED.test(said) && 'interrupted'
  if (kind) outcomes[kind]++
  else outcomes.failed.push(said)
  return kind || 'failed'
}
