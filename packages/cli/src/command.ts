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

/** Runs work for one item after another, and joins the outcomes. */
export async function forEach<T>(items: readonly T[], work: (item: T) => Promise<Outcome>): Promise<Outcome> {
  const outcomes: Outcome[] = []
  for (const item of items) outcomes.push(await work(item))
  return {
    data: outcomes.map(({ data }) => data),
    lines: outcomes.flatMap(({ lines }) => lines),
    failed: outcomes.some(({ failed }) => failed),
  }
}
