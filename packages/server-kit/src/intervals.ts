import type { Condition, Scalar } from '@typeorm-scout/query'

/** The integers from one to another, both included. */
export type Interval = readonly [from: bigint, to: bigint]

type Comparing = Extract<Condition, { type: 'compare' | 'in' | 'between' }>

/**
 * The part of `all` that a condition admits, in order, where values are stored as integers that
 * sort as they do. Undefined if one of its values has no exact integer strictly inside `all`.
 */
export function intervalsOf(
  condition: Comparing,
  [lowest, highest]: Interval,
  integerOf: (value: Scalar) => bigint | undefined,
): Interval[] | undefined {
  const values =
    condition.type === 'in'
      ? condition.values
      : condition.type === 'between'
        ? [condition.min, condition.max]
        : [condition.value]
  const integers = values
    .map(integerOf)
    .filter((integer): integer is bigint => integer !== undefined && integer > lowest && integer < highest)
  const [first = 0n, second = 0n] = integers
  if (integers.length < values.length) return undefined
  if (condition.type === 'between') return [[first, second]]
  if (condition.type === 'in')
    return [...new Set(integers)].sort((a, b) => (a < b ? -1 : 1)).map((each) => [each, each])
  const byOperator: Record<typeof condition.operator, Interval> = {
    '=': [first, first],
    '>': [first + 1n, highest],
    '>=': [first, highest],
    '<': [lowest, first - 1n],
    '<=': [lowest, first],
  }
  return [byOperator[condition.operator]]
}

/** The rest of `all`, for intervals that are in order. */
export function complementOf(intervals: readonly Interval[], [lowest, highest]: Interval): Interval[] {
  const ends = [...intervals.map(([from]) => from - 1n), highest]
  return [lowest, ...intervals.map(([, to]) => to + 1n)]
    .map((from, place): Interval => [from, ends[place] ?? highest])
    .filter(([from, to]) => from <= to)
}

/** The values of which a condition wants one, if that is all it does. */
export function equalTo(condition: Condition): readonly Scalar[] | undefined {
  if (condition.type === 'in') return condition.values
  return condition.type === 'compare' && condition.operator === '=' ? [condition.value] : undefined
}
