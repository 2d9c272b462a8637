import { pointOf, type SearchDocument, scalarsOf } from '@typeorm-scout/contract'
import { type Condition, compareScalars, type Filter, metersBetween, type Scalar } from '@typeorm-scout/query'
import { substringTest } from '@typeorm-scout/text'

type Values = SearchDocument['values']

/** Compiles a filter to a test on a document's values. */
export function admits(filter: Filter): (values: Values) => boolean {
  switch (filter.type) {
    case 'and': {
      const tests = filter.filters.map(admits)
      return (values) => tests.every((test) => test(values))
    }
    case 'or': {
      const tests = filter.filters.map(admits)
      return (values) => tests.some((test) => test(values))
    }
    case 'not': {
      const test = admits(filter.filter)
      return (values) => !test(values)
    }
    case 'null':
      return (values) => scalarsOf(values[filter.field]).length === 0 && !pointOf(values[filter.field])
    case 'near':
      return (values) => {
        const point = pointOf(values[filter.field])
        return point !== undefined && metersBetween(point, filter.point) <= filter.meters
      }
    default: {
      const test = elementTest(filter)
      return (values) => scalarsOf(values[filter.field]).some(test)
    }
  }
}

const OUTCOMES = { '=': [0], '>': [1], '>=': [0, 1], '<': [-1], '<=': [-1, 0] }

function elementTest(condition: Exclude<Condition, { type: 'null' | 'near' }>): (value: Scalar) => boolean {
  switch (condition.type) {
    case 'compare':
      return (value) => OUTCOMES[condition.operator].includes(Math.sign(compareScalars(value, condition.value)))
    case 'in': {
      const wanted = new Set(condition.values)
      return (value) => wanted.has(value)
    }
    case 'between':
      return (value) => compareScalars(value, condition.min) >= 0 && compareScalars(value, condition.max) <= 0
    case 'substring': {
      const test = substringTest(condition.operator, condition.value)
      return (value) => test(String(value))
    }
  }
}
