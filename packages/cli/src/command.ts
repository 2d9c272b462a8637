import type { Session } from './session.js'

export interface Outcome {
  /** What `--json` prints. */
  readonly data: unknown
  readonly lines: readonly string[]
  /** The command ran, and found something wrong. */
  readonly failed?: boolean
}

/** What a command does, with its positional arguments and its flags. */
export type Work<Flags = unknown> = (session: Session, args: string[], flags: Flags) => Promise<Outcome>
