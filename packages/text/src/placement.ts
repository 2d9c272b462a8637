import type { QueryPlan } from './query-plan.js'

/** More than any position in a field. */
export const FIELD_STRIDE = 2 ** 24

/** For each word of a plan, where a document has it, in rising order: the field's number times the stride, plus the position. */
export type Places = readonly (readonly number[])[]

/** Whether a field begins with the query. */
export function startsField({ words, sequence }: QueryPlan, places: Places): boolean {
  if (sequence.length === 1) return places[0]?.some((place) => place % FIELD_STRIDE === 0) ?? false
  const offsets = words.map(({ text }) => sequence.indexOf(text))
  return (places[0] ?? []).some((place) => {
    const start = place - offsets[0]!
    return start % FIELD_STRIDE === 0 && offsets.every((offset, word) => places[word]!.includes(start + offset))
  })
}

/** From 0 to 1: the mean, over neighbouring words of the query, of how nearly some field has them as they were typed. */
export function nearness({ words, sequence }: QueryPlan, places: Places): number {
  let sum = 0
  for (let word = 1; word < words.length; word++) {
    const gap = sequence.indexOf(words[word]!.text) - sequence.indexOf(words[word - 1]!.text)
    sum += 1 / (1 + leastShift(places[word - 1]!, places[word]!, gap))
  }
  return sum / Math.max(1, words.length - 1)
}

/** The fewest steps that put one of `later` at `gap` after one of `earlier`, in the same field. */
function leastShift(earlier: readonly number[], later: readonly number[], gap: number): number {
  let least = Number.POSITIVE_INFINITY
  for (let i = 0, j = 0; i < earlier.length && j < later.length; ) {
    const shift = later[j]! - earlier[i]! - gap
    if (Math.abs(shift) < FIELD_STRIDE / 2) least = Math.min(least, Math.abs(shift))
    if (shift > 0) i++
    else j++
  }
  return least
}
