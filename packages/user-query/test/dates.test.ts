import { expect, it } from 'vitest'
import { Dates } from '../src/dates.js'

/** The period's start, and the first moment after it. */
function period(text, options = {}, asDays = false) {
  const found = new Dates({ now: () => new Date('2024-03-31T10:20:30Z'), ...options }).period(text, asDays)
  return (
    found &&
    [found.start, found.end + 1].map((time) => new Date(time).toISOString().replace(/(:00)?\.000Z|Z/, '')).join(' ')
  )
}

it.each([
  ['2024-02', '2024-02-01T00:00 2024-03-01T00:00'],
  ['  SEPT.  3rd,  2021 ', '2021-09-03T00:00 2021-09-04T00:00'],
  ['3-Sep-2021', '2021-09-03T00:00 2021-09-04T00:00'],
  ['20210903', '2021-09-03T00:00 2021-09-04T00:00'],
  ['3/3/2021', '2021-03-03T00:00 2021-03-04T00:00'],
  ['2021-09-03 12am', '2021-09-03T00:00 2021-09-03T01:00'],
  ['3 Sep 2021 at 12:05 P.M.', '2021-09-03T12:05 2021-09-03T12:06'],
  ['2021-09-03T10:00:00.25 02:00', '2021-09-03T08:00:00.250 2021-09-03T08:00:00.251'],
  ['yesterday 5pm', '2024-03-30T17:00 2024-03-30T18:00'],
  ['last month', '2024-02-01T00:00 2024-03-01T00:00'],
  ['last 1 month', '2024-02-29T10:20:30 2024-03-31T10:20:30.001'],
  ['next year', '2025-01-01T00:00 2026-01-01T00:00'],
  ['this week', '2024-03-25T00:00 2024-04-01T00:00'],
  ['2 hours ago', '2024-03-31T08:00 2024-03-31T09:00'],
  ['last 999999 years', '0001-01-03T00:00 2024-03-31T10:20:30.001'],
])('reads "%s"', (text, expected) => expect(period(text)).toBe(expected))

it.each([
  '',
  '2023-02-29',
  '2024-00',
  '13/13/2020',
  '2024-01-01 24:00',
  '2024-01-01 13pm',
  'Foo 2020',
  '2020 10:00',
  '1/2/20',
  'this 3 days',
])('finds no date in "%s"', (text) => expect(period(text)).toBeUndefined())

it('follows a zone through its changes of clock, and the first day of the week', () => {
  const paris = { timeZone: 'Europe/Paris' }
  expect(period('today', paris)).toBe('2024-03-30T23:00 2024-03-31T22:00')
  expect(period('2024-10-27', paris)).toBe('2024-10-26T22:00 2024-10-27T23:00')
  expect(period('2024-03-31 02:30', paris)).toBe('2024-03-31T01:30 2024-03-31T01:31')
  expect(period('2024-10-27 02:30', paris)).toBe('2024-10-27T00:30 2024-10-27T00:31')
  expect(period('2018-11-04', { timeZone: 'America/Sao_Paulo' })).toBe('2018-11-04T03:00 2018-11-05T02:00')
  expect(period('this hour', { timeZone: 'Asia/Kolkata' })).toBe('2024-03-31T09:30 2024-03-31T10:30')
  expect(period('this week', { weekStart: 'sunday' })).toBe('2024-03-31T00:00 2024-04-07T00:00')
  expect(period('last 2 days', paris, true)).toBe('2024-03-29T00:00 2024-03-31T12:20:30.001')
})
