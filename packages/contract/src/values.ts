import type { GeoPoint, Scalar } from '@typeorm-scout/query'
import type { ValueType } from './document.js'

export type ScalarType = Exclude<ValueType, 'geo'>

/** What each type accepts, for messages. */
export const EXPECTED: Readonly<Record<ValueType, string>> = {
  text: 'text',
  number: 'a number',
  bigint: 'a whole number (past 2^53, as a bigint or a string)',
  boolean: 'true or false',
  date: 'a Date, or text such as 2024-03-31 or 2024-03-31T18:30:00Z',
  geo: 'a point such as { lat: 48.86, lng: 2.35 }',
}

/** A value in the form that engines get, or undefined if it is not of this type. */
export function toScalar(type: ScalarType, value: unknown): Scalar | undefined {
  switch (type) {
    case 'text':
      return typeof value === 'string' ? value.toWellFormed() : undefined
    case 'number':
      return toNumber(value)
    case 'bigint':
      if (typeof value === 'bigint') return value
      if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : undefined
      return typeof value === 'string' && /^[+-]?\d{1,100}$/.test(value.trim()) ? BigInt(value) : undefined
    case 'boolean':
      return toBoolean(value)
    case 'date':
      if (value instanceof Date) return toNumber(value.getTime())
      return typeof value === 'string' ? parseDate(value.trim()) : undefined
  }
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

function toNumber(value: unknown): number | undefined {
  const numeric = typeof value === 'bigint' || (typeof value === 'string' && DECIMAL.test(value.trim()))
  const number = numeric ? Number(value) : value
  // Adding zero turns -0 into 0.
  return typeof number === 'number' && !Number.isNaN(number) ? number + 0 : undefined
}

export function toBoolean(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value
  if (typeof value !== 'string' && typeof value !== 'number') return undefined
  const word = String(value).trim().toLowerCase()
  if (['true', '1', 'yes', 'on'].includes(word)) return true
  return ['false', '0', 'no', 'off'].includes(word) ? false : undefined
}

const DATE =
  /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:(?:T| +)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)? *(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?)?)?$/i

// Only year-first dates, which have one reading. Without a zone they are UTC, wherever the process runs.
function parseDate(text: string): number | undefined {
  const parts = DATE.exec(text)
  if (!parts) return undefined
  const part = (place: number): number => Number(parts[place] ?? 0)
  const date = new Date(0)
  date.setUTCFullYear(part(1), part(2) - 1, part(3))
  if (date.getUTCMonth() !== part(2) - 1 || part(4) > 23 || part(5) > 59 || part(6) > 59) return undefined
  const offset = (parts[8] === '-' ? -1 : 1) * (part(9) * 60 + part(10))
  return date.setUTCHours(part(4), part(5) - offset, part(6), Number((parts[7] ?? '').padEnd(3, '0').slice(0, 3)))
}

/** Reads `{ lat, lng }`, `{ latitude, longitude }`, a GeoJSON point and PostgreSQL's `{ x, y }`. Null if a part is. */
export function toPoint(value: unknown): GeoPoint | null | undefined {
  if (typeof value !== 'object' || value === null) return undefined
  const point = value as Record<string, unknown>
  const pair: unknown[] = Array.isArray(point.coordinates) ? point.coordinates : []
  const parts = [
    [point.lat, point.latitude, point.y, pair[1]],
    [point.lng, point.lon, point.longitude, point.x, pair[0]],
  ].map((spellings) => spellings.find((part) => part !== undefined))
  if (parts.includes(null)) return null
  const [lat, lng] = parts.map(toNumber)
  return lat !== undefined && lng !== undefined && Math.abs(lat) <= 90 && Math.abs(lng) <= 180
    ? { lat, lng }
    : undefined
}

export interface Shape {
  readonly type: ValueType
  readonly list: boolean
}

/** The type that a sample value shows, if any. */
export function shapeOf(value: unknown): Shape | undefined {
  if (Array.isArray(value)) {
    const element = value.map(shapeOf).find(Boolean)
    return element && element.type !== 'geo' ? { type: element.type, list: true } : undefined
  }
  const kind = typeof value
  if (kind === 'number' || kind === 'bigint' || kind === 'boolean') return { type: kind, list: false }
  if (kind === 'string') return { type: 'text', list: false }
  if (value instanceof Date) return { type: 'date', list: false }
  return toPoint(value) ? { type: 'geo', list: false } : undefined
}
