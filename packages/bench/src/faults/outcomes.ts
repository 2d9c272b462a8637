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
  /^(SQLITE_CONSTRAINT_(PRIMARYKEY|UNIQUE|FOREIGNKEY)|2350[35]|ER_DUP_ENTRY|ER_FOREIGN_DUPLICATE_KEY_WITH_CHILD_INFO|ER_NO_REFERENCED_ROW_2)$/
const LOCKED = /^(SQLITE_BUSY.*|40P01|55P03|ER_LOCK_DEADLOCK|ER_LOCK_WAIT_TIMEOUT|ER_TABLE_DEF_CHANGED)$/
const INTERRUPTED =
  /ECONNREFUSED|ECONNRESET|EPIPE|57P0\d|Connection (lost|terminated)|closed state|not queryable|released/

export function failureOf(error: unknown): { kind: 'collided' | 'locked' | 'interrupted' | 'failed'; said: string } {
  const cause = error instanceof QueryFailedError ? error.driverError : error
  const { code = '', message }: NodeJS.ErrnoException = Object(cause)
  const said = `${code} ${message}`
  if (COLLIDED.test(code)) return { kind: 'collided', said }
  if (LOCKED.test(code)) return { kind: 'locked', said }
  return { kind: INTERRUPTED.test(said) ? 'interrupted' : 'failed', said }
}

export function countFailure(outcomes: Outcomes, error: unknown): keyof Outcomes {
  const { kind, said } = failureOf(error)
  if (kind === 'failed') outcomes.failed.push(said)
  else outcomes[kind]++
  return kind
}
