import type { Scalar } from './filter.js'

/** Orders two values of one type. Text goes by code point, as UTF-8 bytes do on a server. */
export function compareScalars(a: Scalar, b: Scalar): number {
  if (a === b) return 0
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b)
  return a < b ? -1 : 1
}

/** Orders two sort values in a direction. Null comes last in both directions. */
export function compareSortValues(a: Scalar | null, b: Scalar | null, direction: 'asc' | 'desc'): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null)
  return direction === 'asc' ? compareScalars(a, b) : compareScalars(b, a)
}

function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length)
  for (let i = 0; i < shared; i++) {
    const x = a.charCodeAt(i)
    const y = b.charCodeAt(i)
    if (x !== y) return liftSurrogate(x) - liftSurrogate(y)
  }
  return a.length - b.length
}

// A surrogate belongs to a code point above U+FFFF, though its own value is below U+E000.
function liftSurrogate(unit: number): number {
  return unit >= 0xd800 && unit <= 0xdfff ? unit + 0x10000 : unit
}
