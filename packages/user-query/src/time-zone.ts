// A wall time is what a clock in some zone shows, as the milliseconds of the same reading in UTC.

import { invalidOption, show } from '@typeorm-scout/contract'
import { LRUCache } from 'lru-cache'

export const DAY = 86_400_000

export interface Clock {
  wallTime(instant: number): number
  /** A reading that comes twice is the first of the two. One that is skipped moves on by the gap. */
  instant(wallTime: number): number
}

export const UTC: Clock = { wallTime: (time) => time, instant: (time) => time }

// A format is slow to make, and a zone may come from each user's browser.
const clocks = new LRUCache<string, Clock>({ max: 500 })

export function clockOf(timeZone: string | undefined): Clock {
  if (timeZone === undefined) return UTC
  const clock = clocks.get(timeZone) ?? newClock(timeZone)
  clocks.set(timeZone, clock)
  return clock
}

function newClock(timeZone: string): Clock {
  let format: Intl.DateTimeFormat
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: timeZone.trim(), timeZoneName: 'longOffset' })
  } catch {
    throw invalidOption(`There is no time zone ${show(timeZone)}. Give an IANA name, such as "Europe/Paris".`)
  }
  const offsetAt = (instant: number): number => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      format.format(instant).match(/GMT([+−-])(\d\d):(\d\d)(?::(\d\d))?/) ?? []
    return (sign === '+' ? 1000 : -1000) * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds))
  }
  return {
    wallTime: (instant) => instant + offsetAt(instant),
    instant(wall) {
      const [earlier, later] = [wall - offsetAt(wall - DAY), wall - offsetAt(wall + DAY)]
      const isRight = (instant: number): boolean => instant + offsetAt(instant) === wall
      return earlier === later || isRight(earlier) || !isRight(later) ? earlier : later
    },
  }
}
