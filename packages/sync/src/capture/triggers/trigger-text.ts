import type { EntityMetadata } from 'typeorm'
import type { Link } from '../../outbox/links.js'

/** One way to write a trigger. */
export interface TriggerText {
  /** Creates the trigger, or replaces one of that name. */
  create(name: string): string[]
  /** The database's own record of the trigger contains this only if it was written this way. */
  readonly mark: string
}

/** A trigger before it has a name. */
export interface TriggerTexts {
  readonly table: EntityMetadata
  /**
   * As format 1 first had it, which records every change but can fail a write. Its hash names the trigger in every
   * release, so that older processes find theirs in place. It must never change.
   */
  readonly original: TriggerText
  /** Records every update. */
  readonly broad: TriggerText
  /** Leaves out the updates that change no watched column. */
  readonly narrow: TriggerText
}

/** A link, and the names of the columns whose updates matter. Unset if all do. */
export interface WatchedLink extends Link {
  readonly watched: readonly string[] | undefined
}
