import { type Condition, type Filter, metersBetween, type Scalar } from '@typeorm-scout/query'
import { substringTest } from '@typeorm-scout/text'
import type { Column } from '../format/column.js'

export type DocTest = (doc: number) => boolean

/** A test on a document's or a value's number. A boolean is the answer for all of them. */
type Test = boolean | ((number: number) => boolean)

/** The documents whose ordinal in a column that is no list runs from one number up to another. */
export interface Band {
  readonly column: Column
  readonly from: number
  readonly to: number
}

/** A guess at the share of the documents that are in a band. */
export function shareOf({ column, from, to }: Band): number {
  return (to - from) / (column.size + 1)
}

/**
 * Compiles a filter for one segment. Values become ordinals once, so a document costs a few array reads. It adds to `bands`
 * those in which every admitted document lies.
 */
export function compileFilter(filter: Filter, columnOf: (field: string) => Column, bands?: Band[]): Test {
  switch (filter.type) {
    case 'and':
    case 'or': {
      const decisive = filter.type === 'or'
      const compiled = filter.filters.map((each) => compileFilter(each, columnOf, decisive ? undefined : bands))
      if (compiled.includes(decisive)) return decisive
      const tests = compiled.filter((test) => typeof test === 'function')
      if (tests.length < 2) return tests[0] ?? !decisive
      return (doc) => {
        for (const test of tests) if (test(doc) === decisive) return decisive
        return !decisive
      }
    }
    case 'not': {
      const test = compileFilter(filter.filter, columnOf)
      return typeof test === 'boolean' ? !test : (doc) => !test(doc)
    }
    case 'null': {
      const { size, ordinals, bounds } = columnOf(filter.field)
      if (size === 0) return true
      return bounds ? (doc) => bounds[doc] === bounds[doc + 1] : (doc) => ordinals[doc] === 0
    }
    case 'near': {
      const column = columnOf(filter.field)
      const bounds = column.bounds!
      const degrees = (place: number): number => Number(column.valueAt(column.ordinals[place]!))
      return (doc) => {
        const start = bounds[doc]!
        return (
          start < bounds[doc + 1]! &&
          metersBetween({ lat: degrees(start), lng: degrees(start + 1) }, filter.point) <= filter.meters
        )
      }
    }
    default: {
      const column = columnOf(filter.field)
      const test = ordinalTest(filter, column)
      if (typeof test === 'function') return anyElement(column, test)
      const [from, to] = test
      if (from >= to) return false
      if (!column.bounds) bands?.push({ column, from, to })
      return anyElement(column, (ordinal) => ordinal >= from && ordinal < to)
    }
  }
}

/** A longer list, such as the keys that a user's words match, takes too long to look up at once in every segment. */
const MOST_SOUGHT = 4096
const sets = new WeakMap<readonly Scalar[], ReadonlySet<Scalar>>()

function setOf(values: readonly Scalar[]): ReadonlySet<Scalar> {
  const set = sets.get(values) ?? new Set(values)
  sets.set(values, set)
  return set
}

type OrdinalTest = (ordinal: number) => boolean

function anyElement({ ordinals, bounds }: Column, test: OrdinalTest): Test {
  if (!bounds) return (doc) => test(ordinals[doc]!)
  return (doc) => {
    for (let i = bounds[doc]!; i < bounds[doc + 1]!; i++) if (test(ordinals[i]!)) return true
    return false
  }
}

/** The ordinals that pass, as a range if they are one. Ordinal 0, null, never does. */
function ordinalTest(
  condition: Exclude<Condition, { type: 'null' | 'near' }>,
  column: Column,
): OrdinalTest | [from: number, to: number] {
  switch (condition.type) {
    case 'compare': {
      const { operator, value } = condition
      const from = operator.startsWith('<') ? 1 : column.seek(value, operator === '>')
      return [from, operator.startsWith('>') ? column.size + 1 : column.seek(value, operator !== '<')]
    }
    case 'between':
      return [column.seek(condition.min), column.seek(condition.max, true)]
    case 'in': {
      if (condition.values.length > MOST_SOUGHT) {
        const values = setOf(condition.values)
        return (ordinal) => ordinal > 0 && values.has(column.valueAt(ordinal))
      }
      const wanted = new Set<number>()
      for (const value of condition.values) {
        const ordinal = column.seek(value)
        if (ordinal <= column.size && column.valueAt(ordinal) === value) wanted.add(ordinal)
      }
      const [first = 0] = wanted
      return wanted.size < 2 ? [first, first + wanted.size] : (ordinal) => wanted.has(ordinal)
    }
    case 'substring': {
      const test = substringTest(condition.operator, condition.value)
      // Each value is tested when a matching document first has it: 0 is not yet, 1 is no, 2 is yes.
      const known = new Uint8Array(column.size + 1)
      known[0] = 1
      return (ordinal) => {
        known[ordinal] ||= test(String(column.valueAt(ordinal))) ? 2 : 1
        return known[ordinal] === 2
      }
    }
  }
}
