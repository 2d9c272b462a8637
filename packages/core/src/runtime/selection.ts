import { chunksOf, invalidArgument, show } from '@typeorm-scout/contract'
import { isSchema } from '../entity/registry.js'
import type { Follower } from '../sync/follower.js'
import { BATCH_SIZE } from '../sync/outbox.js'
import { targetsOf, writeChanges } from '../sync/writer.js'
import type { Runtime } from './runtime.js'
import { allIndexesOf, type Binding } from './site.js'

/** The keys in the arguments of `searchable` and `unsearchable`, for each index that has them. */
function keysByIndex(runtime: Runtime, args: readonly unknown[]): Map<Binding, string[]> {
  const named = typeof args[0] === 'function' || (args.length > 1 && isSchema(args[0]))
  const keys = new Map<Binding, string[]>()
  for (const item of [named ? args[1] : args[0]].flat()) {
    const entity: unknown = named ? args[0] : typeof item === 'object' ? item?.constructor : undefined
    if (entity === undefined || entity === Object) {
      throw invalidArgument(`Cannot tell which entity ${show(item)} is. Name it first, as in searchable(Post, rows).`)
    }
    const { binding } = runtime.target(entity)
    // In single-table inheritance, a row is also in the index of each searchable ancestor.
    const { target } = binding.model.metadata
    const ancestors = binding.site.bindings.filter(({ model }) =>
      model.metadata.childEntityMetadatas.some((child) => child.target === target),
    )
    for (const each of [...allIndexesOf(binding), ...ancestors]) {
      const list = keys.get(each) ?? []
      list.push(each.model.key.encode(item))
      keys.set(each, list)
    }
  }
  return keys
}

async function eachIndex(
  runtime: Runtime,
  args: readonly unknown[],
  work: (follower: Follower, keys: string[], binding: Binding) => Promise<void>,
): Promise<void> {
  runtime.checkOpen()
  for (const [binding, keys] of keysByIndex(runtime, args)) {
    const follower = binding.site.followerOf(binding)
    if (follower) await follower.joining(() => work(follower, keys, binding))
  }
}

export function makeSearchable(runtime: Runtime, args: readonly unknown[]): Promise<void> {
  return eachIndex(runtime, args, async (follower, keys, { site }) => {
    const { db, outbox } = follower.channel
    await db.write(outbox.addForced(keys))
    site.synchronizer?.written()
    if (!runtime.settings.queue) await follower.sync('none')
  })
}

export function makeUnsearchable(runtime: Runtime, args: readonly unknown[]): Promise<void> {
  return eachIndex(runtime, args, async (follower, keys) => {
    const { channel } = follower
    // Otherwise a change that is still waiting would bring the document back.
    await follower.settle()
    for (const removals of chunksOf(keys, BATCH_SIZE)) {
      await channel.lease.run(async (turn) => {
        await writeChanges(channel, turn, await targetsOf(channel, turn), { upserts: [], removals, rejected: [] })
        await turn.commit([])
      })
    }
  })
}

/** Mends an index that gave keys without a row. True if a new search would see that. */
export async function removeGone(
  { events, settings, hold }: Runtime,
  binding: Binding,
  keys: readonly string[],
): Promise<boolean> {
  const follower = binding.site.followerOf(binding)
  if (!follower) return false
  const { db, outbox, engine, live } = follower.channel
  if (db.gate.inTransaction && engine.storage === 'external') return false
  try {
    const waiting = await follower.joining(() => outbox.waiting(keys))
    const unexplained = keys.filter((key) => !waiting.has(key))
    if (unexplained.length > 0) {
      await follower.joining(() => db.write(outbox.addForced(unexplained)))
      events.warn(
        'ROWS_GONE',
        `The index of ${live.entity} gave ${unexplained.length} keys that have no row, such as ${unexplained[0]}. They were skipped, and are being removed.`,
      )
    }
  } catch (error) {
    events.report(error)
    return false
  }
  binding.site.synchronizer?.written()
  return !settings.queue && !hold.inside
}
