import { joinKey, splitKey } from '@typeorm-scout/contract'
import { dependents } from '../outbox/links.js'
import { type Entry, Lane, Source } from '../outbox/outbox.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import type { Place } from './bookmark.js'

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

/** The keys of the entities whose related rows some entries are about, in batches. Those up to `from` are left out. */
export async function* relatedKeys(
  { db, links }: StoredIndex,
  entries: readonly Entry[],
  from?: Place,
): AsyncGenerator<{ source: string; keys: string[] }> {
  const first = links.findIndex(({ source }) => source === from?.source)
  for (const link of links.slice(Math.max(1, first))) {
    const { source, columns } = link
    const changed = new Set(entries.filter((entry) => entry.source === source).map(({ key }) => key))
    if (changed.size === 0) continue
    const tuples = Array.from(changed, (key) => splitKey(key, columns.length))
    const all = (): AsyncGenerator<string[]> => dependents(db, link, tuples)
    for await (const keys of source === from?.source ? keysAfter(from.after, all) : all()) yield { source, keys }
  }
}

/** Only the database knows the order of keys, so if that key is gone, all of them are given. */
async function* keysAfter(last: string, all: () => AsyncGenerator<string[]>): AsyncGenerator<string[]> {
  let isFound = false
  for await (const keys of all()) {
    const start: number = isFound ? 0 : keys.indexOf(last) + 1
    isFound ||= start > 0
    if (isFound && start < keys.length) yield keys.slice(start)
  }
  if (!isFound) yield* all()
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
    for await (const batch of relatedKeys(index, entries)) for (const key of batch.keys) keys.add(key)
    after = entries.at(-1)?.id
  }
  return [...keys]
}
