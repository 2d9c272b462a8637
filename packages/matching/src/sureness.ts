import { Closeness, type QueryPlan } from '@typeorm-scout/text'

/** For `onlyIfSure`. It takes the plain scores of some matches that need no typo. */
export function areSure(scores: readonly number[], { words }: QueryPlan, needed: number): boolean {
  return scores.length >= needed || scores.some((score) => score >= Closeness.exact * words.length)
}

/** The least score of a match that has every word, and at most one of them unfinished. One with a typo scores less. */
export function leastWithoutTypo({ words }: QueryPlan): number {
  return Closeness.exact * (words.length - 1) + Closeness.prefix
}
