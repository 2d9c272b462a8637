import { Closeness, type QueryPlan } from '@typeorm-scout/text'

/** So many rows that begin with a word show that it was typed right. One or two may do so by chance. */
export const SURE_MATCHES = 5

/** For `onlyIfSure`. It takes the plain scores of some matches that need no typo. */
export function areSure(scores: readonly number[], { words }: QueryPlan): boolean {
  return scores.length >= SURE_MATCHES || scores.some((score) => score >= Closeness.exact * words.length)
}

/** The least score of a match that has every word, and at most one of them unfinished. One with a typo scores less. */
export function leastWithoutTypo({ words }: QueryPlan): number {
  return Closeness.exact * (words.length - 1) + Closeness.prefix
}
