import { joinKey, splitKey } from '@typeorm-scout/contract'
import { dependents } from '../outbox/links.js'
import { type Entry, Lane, Source } from '../outbox/outbox.js'
import type { StoredIndex } from '../outbox/stored-index.js'

/** The keys of the entities whose own rows some entries are about. */
export function ownKeys(
  { model }: StoredIndex,
  entries: readonly Entry[],
  sources: readonly string[] = [Source.row, Source.forced],
): Set<string> {
  // Each database spaces a composite key's JSON in its own way.
  return new Set(
    entries.filter(({ source }) => sources.includes(source)).map(({ key }) => joinKey(model.key.split(key))),
  )
}

/** The keys of the entities whose related rows some entries are about, in batches. */
export async function* relatedKeys({ db, links }: StoredIndex, entries: readonly Entry[]): AsyncGenerator<string[]> {
  for (const link of links.slice(1)) {
    const changed = new Set(entries.filter(({ source }) => source === link.source).map(({ key }) => key))
    if (changed.size > 0)
      yield* dependents(
        db,
        link,
        Array.from(changed, (key) => splitKey(key, link.columns.length)),
      )
  }
}

/** The keys of all the entities that have a change waiting. */
export async function queuedKeys(index: StoredIndex): Promise<string[]> {
  const keys = new Set<string>()
  for (let after: number | undefined = 0; after !== undefined; ) {
    const entries: Entry[] = await index.outbox.read(Lane.changes, {
      after,
      upTo: Number.MAX_SAFE_INTEGER,
      due: false,
    })
    for (const key of ownKeys(index, entries)) keys.add(key)
    for await (const batch of relatedKeys(index, entries)) for (const key of batch) keys.add(key)
    after = entries.at(-1)?.id
  }
  return [...keys]
}
