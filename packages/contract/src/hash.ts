import { createHash } from 'node:crypto'

/** A short, stable name for some JSON. */
export function digest(value: unknown, length: number): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, length)
}
