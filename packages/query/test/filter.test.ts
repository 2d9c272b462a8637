import { describe, expect, it } from 'vitest'
import { and, compareScalars, compareSortValues, conditionsOf, metersBetween, not, or } from '../src/index.js'

const [a, b, c] = ['a', 'b', 'c'].map((field) => ({ type: 'null', field }) as const)

describe('the filter tree', () => {
  it('flattens nested groups of one kind, and unwraps a group of one', () => {
    expect(and([a, and([b, c])])).toEqual({ type: 'and', filters: [a, b, c] })
    expect(or([and([a, b]), or([c]), or([])])).toEqual({ type: 'or', filters: [{ type: 'and', filters: [a, b] }, c] })
    expect(not(not(a))).toBe(a)
  })

  it('lists its conditions from left to right', () => {
    expect(conditionsOf(or([not(and([a, b])), c]))).toEqual([a, b, c])
  })
})

describe('order', () => {
  it('sorts text as its UTF-8 bytes sort', () => {
    const texts = ['😀', '\uffee', 'é', 'ab', 'a', 'B', '', '\ue000', '𠀀']
    expect(texts.toSorted(compareScalars)).toEqual(
      texts.toSorted((x, y) => Buffer.compare(Buffer.from(x), Buffer.from(y))),
    )
  })

  it('puts null last in both directions', () => {
    expect([10n, null, 9n].sort((x, y) => compareSortValues(x, y, 'asc'))).toEqual([9n, 10n, null])
    expect([null, false, true].sort((x, y) => compareSortValues(x, y, 'desc'))).toEqual([true, false, null])
  })
})

it('measures a quarter of the equator, and across the date line', () => {
  expect(metersBetween({ lat: 0, lng: 0 }, { lat: 0, lng: 90 }) / 1000).toBeCloseTo(10_007.6, 1)
  expect(metersBetween({ lat: 0, lng: 179.5 }, { lat: 0, lng: -179.5 }) / 1000).toBeCloseTo(111.2, 1)
})
