import { invalidArgument, show } from '@typeorm-scout/contract'
import type { SharedQueryOptions } from './options.js'
import { type Clock, clockOf, DAY, UTC } from './time-zone.js'

/** From `start` up to and including `end`, in milliseconds. */
export interface Period {
  readonly start: number
  readonly end: number
}

const LENGTHS = { millisecond: 1, second: 1000, minute: 60_000, hour: 3_600_000, day: DAY, week: 7 * DAY }
type Unit = keyof typeof LENGTHS | 'month' | 'year'

const MONTHS = 'january february march april may june july august september october november december'.split(' ')
const WEEK_STARTS = { sunday: 0, monday: 1, saturday: 6 }
const NEAR_DAYS = new Map(Object.entries({ yesterday: -1, today: 0, tomorrow: 1 }))
const [EARLIEST, LATEST] = [Date.parse('0001-01-03T00:00:00Z'), Date.parse('9999-12-29T00:00:00Z')]

const UNIT = '(second|minute|hour|day|week|month|year)s?'
const RELATIVE = new RegExp(`^(?:in )?(?:the )?(this|last|past|next) ?(\\d{1,6})? ?${UNIT}$|^(\\d{1,6}) ?${UNIT} ago$`)
const TIME =
  /^(?:t|,? (?:at )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?)? ?(?:([ap])\.?m\.?)? ?(z|utc|gmt|([+ -])(\d\d)(?::?(\d\d))?)?$/
const ORDINAL = String.raw`(?<day>\d\d?)(?:st|nd|rd|th|\.)?`
const NAMED = String.raw`(?<name>[a-z]{3,9})\.?`
const YEAR = String.raw`(?<year>\d{4})`
const DATES = [
  String.raw`${YEAR}(?:[-/.](?<month>\d\d?)(?:[-/.](?<day>\d\d?))?)?`,
  String.raw`${YEAR}(?<month>\d\d)(?<day>\d\d)`,
  String.raw`(?<first>\d\d?)[-/.](?<second>\d\d?)[-/.]${YEAR}`,
  String.raw`(?<month>\d\d?)[-/.]${YEAR}`,
  `${NAMED}(?:[ /-]${ORDINAL})?,?[ /-]${YEAR}`,
  `${ORDINAL}[ /-](?:of )?${NAMED},?[ /-]${YEAR}`,
].map((pattern) => new RegExp(`^${pattern}(?<time>[t, ].*)?$`))

function wallTimeOf(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month, day)
}

/** A month that is too short ends at its last day. */
function shifted(wall: number, count: number, unit: Unit): number {
  if (unit !== 'month' && unit !== 'year') return wall + count * LENGTHS[unit]
  const date = new Date(wall)
  const [year, month] = [date.getUTCFullYear(), date.getUTCMonth() + count * (unit === 'year' ? 12 : 1)]
  const time = wall - Math.floor(wall / DAY) * DAY
  return time + Math.min(wallTimeOf(year, month, date.getUTCDate()), wallTimeOf(year, month + 1, 0))
}

function startOf(wall: number, unit: Unit, weekStart = 1): number {
  const date = new Date(wall)
  if (unit === 'year' || unit === 'month')
    return wallTimeOf(date.getUTCFullYear(), unit === 'year' ? 0 : date.getUTCMonth(), 1)
  if (unit === 'week') return startOf(wall, 'day') - ((date.getUTCDay() + 7 - weekStart) % 7) * DAY
  return Math.floor(wall / LENGTHS[unit]) * LENGTHS[unit]
}

function isShort(unit: Unit): unit is 'millisecond' | 'second' | 'minute' | 'hour' {
  return unit === 'millisecond' || unit === 'second' || unit === 'minute' || unit === 'hour'
}

function bounded(time: number, otherwise = LATEST): number {
  return Number.isNaN(time) ? otherwise : Math.max(EARLIEST, Math.min(LATEST, time))
}

/** Reads dates as people write them, each as the whole period that it names. */
export class Dates {
  readonly #options: SharedQueryOptions
  readonly #zone: Clock
  #instant: number | undefined

  constructor(options: SharedQueryOptions) {
    this.#options = options
    this.#zone = clockOf(options.timeZone)
  }

  /** Undefined for a text that is no date. With `asDays`, the period is for a `date` column, which has no zone. */
  period(typed: string, asDays: boolean): Period | undefined {
    if (typed.length > 60) return undefined
    const text = typed.trim().toLowerCase().replace(/\s+/g, ' ')
    const period = this.#absolute(text, asDays) ?? this.#relative(text.replace(/[_-]/g, ' '), asDays)
    return period && asDays ? { start: startOf(period.start, 'day'), end: period.end } : period
  }

  /** One reading of the clock serves a whole query. */
  get #now(): number {
    this.#instant ??= Number(this.#options.now?.() ?? Date.now())
    return this.#instant
  }

  /** A day may have 23 or 25 hours, and an hour never more than one. */
  #unit(wall: number, unit: Unit, clock: Clock): Period {
    const start = clock.instant(bounded(wall))
    return { start, end: (isShort(unit) ? start + LENGTHS[unit] : clock.instant(bounded(shifted(wall, 1, unit)))) - 1 }
  }

  #relative(text: string, asDays: boolean): Period | undefined {
    const clock = asDays ? UTC : this.#zone
    const [, direction, amount, named, ago, namedAgo] = text.match(RELATIVE) ?? []
    const unit = (named ?? namedAgo) as Unit | undefined
    if (!unit && text !== 'now') return undefined
    const wall = this.#zone.wallTime(this.#now)
    const now = asDays ? wall : this.#now
    if (!unit) return { start: now, end: now }
    const sign = direction === 'next' ? 1 : -1
    const isRolling = amount !== undefined || direction === 'past'
    const count = direction === 'this' ? 0 : sign * Number(amount ?? ago ?? 1)
    if (isRolling && direction === 'this') return undefined
    const limit = sign > 0 ? LATEST : EARLIEST
    const other = isShort(unit)
      ? bounded(now + count * LENGTHS[unit])
      : clock.instant(bounded(shifted(wall, count, unit), limit))
    if (isRolling) return { start: Math.min(now, other), end: Math.max(now, other) }
    const then = clock.wallTime(other)
    const start = startOf(then, unit, WEEK_STARTS[this.#options.weekStart ?? 'monday'])
    return isShort(unit)
      ? { start: other - (then - start), end: other - (then - start) + LENGTHS[unit] - 1 }
      : this.#unit(start, unit, clock)
  }

  #absolute(text: string, asDays: boolean): Period | undefined {
    const clock = asDays ? UTC : this.#zone
    const [word = ''] = text.split(/[, ]/)
    const near = NEAR_DAYS.get(word)
    if (near !== undefined)
      return this.#timed(startOf(this.#zone.wallTime(this.#now), 'day') + near * DAY, text.slice(word.length), asDays)
    const parts = DATES.map((pattern) => pattern.exec(text)?.groups).find(Boolean)
    if (!parts) return undefined
    const { name, time = '' } = parts
    const named = name && String(MONTHS.findIndex((each) => each.startsWith(name)) + 1)
    const [month, day] = parts.first
      ? this.#ordered(text, Number(parts.first), Number(parts.second))
      : [named ?? parts.month, parts.day]
    const wall = wallTimeOf(Number(parts.year), Number(month ?? 1) - 1, Number(day ?? 1))
    const date = new Date(wall)
    if (date.getUTCMonth() + 1 !== Number(month ?? 1) || date.getUTCDate() !== Number(day ?? 1)) return undefined
    if (day !== undefined) return this.#timed(wall, time, asDays)
    return time === '' ? this.#unit(wall, month === undefined ? 'year' : 'month', clock) : undefined
  }

  #ordered(text: string, first: number, second: number): [month: number, day: number] {
    const { dateOrder } = this.#options
    if (!dateOrder && first !== second && Math.min(first, second) >= 1 && Math.max(first, second) <= 12) {
      const reading = (day: number, month: number): string =>
        `${day} ${MONTHS[month - 1]?.replace(/^./, (letter) => letter.toUpperCase())}`
      throw invalidArgument(
        `${show(text)} could be ${reading(first, second)} or ${reading(second, first)}. Write the year first, or the month's name. An application can set "dateOrder".`,
      )
    }
    return dateOrder === 'dmy' || (!dateOrder && first > 12) ? [second, first] : [first, second]
  }

  #timed(day: number, text: string, asDays: boolean): Period | undefined {
    if (text === '') return this.#unit(day, 'day', asDays ? UTC : this.#zone)
    const [, hour, minute, second, fraction, half, zone, sign, zoneHours = 0, zoneMinutes = 0] = text.match(TIME) ?? []
    const [hours, minutes, seconds] = [Number(hour), Number(minute ?? 0), Number(second ?? 0)]
    if (!(half ? hours >= 1 && hours <= 12 : hours < 24) || minutes > 59 || seconds > 59) return undefined
    const clockHours = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours
    const wall =
      day + ((clockHours * 60 + minutes) * 60 + seconds) * 1000 + Number((fraction ?? '').padEnd(3, '0').slice(0, 3))
    const unit = fraction ? 'millisecond' : second ? 'second' : minute ? 'minute' : 'hour'
    if (!zone) return this.#unit(wall, unit, asDays ? UTC : this.#zone)
    // A URL turns an unescaped + into a space.
    const instant = wall - (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000
    return this.#unit(asDays ? this.#zone.wallTime(instant) : instant, unit, UTC)
  }
}
