export const ALWAYS = '1 = 1'

export const NEVER = '1 = 0'

function joined(conditions: readonly string[], operator: string, neutral: string, deciding: string): string {
  const parts = conditions.filter((condition) => condition !== neutral)
  if (parts.includes(deciding)) return deciding
  if (parts.length < 2) return parts[0] ?? neutral
  // SQLite limits the depth of an expression, and a chain is as deep as it is long.
  const half = parts.length >> 1
  const halves = parts.length > 50 ? [parts.slice(0, half), parts.slice(half)] : undefined
  return `(${(halves?.map((each) => joined(each, operator, neutral, deciding)) ?? parts).join(` ${operator} `)})`
}

export function allOf(conditions: readonly string[]): string {
  return joined(conditions, 'AND', ALWAYS, NEVER)
}

export function anyOf(conditions: readonly string[]): string {
  return joined(conditions, 'OR', NEVER, ALWAYS)
}

/** For a condition that is never null. */
export function negated(condition: string): string {
  return condition === ALWAYS ? NEVER : condition === NEVER ? ALWAYS : `NOT (${condition})`
}

/** A number as SQL. No text gets through. */
export function numeral(value: number | bigint): string {
  return String(typeof value === 'bigint' ? value : Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)))
}
