import { digest } from '@typeorm-scout/contract'
import type { Turn } from '../outbox/lease.js'
import type { Entry } from '../outbox/outbox.js'
import type { IndexState } from '../outbox/state.js'

/** The last key that is done, among the dependents of one source of entries, or among all the rows of a comparison. */
export interface Place {
  readonly source: string
  readonly after: string
}

/** Where a drain stopped within some entries. They stay in the outbox, so a process that ignores it only starts again. */
interface Bookmark extends Place {
  readonly count: number
  readonly entries: string
  /** Ids come round again, so it holds only until a turn writes that does not move or remove it. */
  readonly turn: number
}

type MarkedState = IndexState & { readonly bookmark?: Bookmark | undefined }

function nameOf(entries: readonly Entry[]): string {
  return digest(entries, 24)
}

/** The entries to work on, and where to go on from if a drain stopped within the first of them. */
export function resumed(turn: Turn, entries: readonly Entry[]): { entries: readonly Entry[]; from?: Place } {
  const { bookmark }: MarkedState = turn.state
  if (bookmark?.turn !== turn.number) return { entries }
  const begun = entries.slice(0, bookmark.count)
  return nameOf(begun) === bookmark.entries ? { entries: begun, from: bookmark } : { entries }
}

export function withBookmark(state: IndexState, entries: readonly Entry[], place: Place, turn: number): MarkedState {
  return { ...state, bookmark: { ...place, count: entries.length, entries: nameOf(entries), turn } }
}

/** Undefined if the state has none. */
export function withoutBookmark(state: MarkedState): MarkedState | undefined {
  return state.bookmark && { ...state, bookmark: undefined }
}
