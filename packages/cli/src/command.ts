import { type Command, InvalidArgumentError } from 'commander'
import type { Mode, Session } from './session.js'

export interface Outcome {
  /** What `--json` prints. */
  readonly data: unknown
  readonly lines: readonly string[]
  /** The command ran, and found something wrong. */
  readonly failed?: boolean
}

/** Gives a command its work, which gets the positional arguments and the flags. */
export type Define = <Flags>(
  command: Command,
  mode: Mode,
  work: (session: Session, args: string[], flags: Flags) => Promise<Outcome>,
) => void

export type Commands = (program: Command, define: Define) => void

/** Reads 5000, 5,000 and 5_000. */
export function wholeNumber(text: string): number {
  if (/^(\d+|\d{1,3}([,_]\d{3})+)$/.test(text.trim()) && /[1-9]/.test(text)) return Number(text.replace(/\D/g, ''))
  throw new InvalidArgumentError('Give a whole number, 1 or more.')
}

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
