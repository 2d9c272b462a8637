import { show } from '@typeorm-scout/contract'

const MODES = ['all', 'most', 'any'] as const

/** How many of a text's words a row must have. `most` is `all` if some row has them all, and otherwise `any`. */
export type MatchMode = (typeof MODES)[number]

export function matchModeOf(given: unknown, fail: (problem: string) => Error): MatchMode | undefined {
  const mode = MODES.find((each) => each === String(given).trim().toLowerCase())
  if (mode || given === undefined) return mode
  throw fail(`"match" is ${show(given)}. Give "all", "most" or "any".`)
}
