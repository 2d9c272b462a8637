import { setImmediate as nextTurnOfLoop, setTimeout as sleep } from 'node:timers/promises'
import type { Events } from '@typeorm-scout/contract'
import type { Activity, Drainer } from './drainer.js'
import type { QueueJob } from './queue.js'
import type { SyncSettings } from './settings.js'

/** Drains and imports until the signal, then finishes the batch in hand. */
export async function work(
  drainers: readonly Drainer[],
  settings: SyncSettings,
  events: Events,
  signal: AbortSignal,
): Promise<void> {
  const handle = async ({ type, channel }: QueueJob): Promise<void> => {
    for (const drainer of drainers.filter((each) => each.index.id === channel)) {
      if (type === 'import') await drainer.importRange()
      else await drainer.inBackground(signal)
    }
  }
  // Each index with work has its own loop, so that a slow engine holds up no other.
  const loops = new Map<Drainer, Promise<unknown>>()
  const loop = async (drainer: Drainer): Promise<void> => {
    do {
      await nextTurnOfLoop()
      await drainer.inBackground(signal)
    } while (!signal.aborted && (await drainer.importRange()))
    loops.delete(drainer)
  }
  // Polling finds what no job told of.
  const poll = async (activity: Activity): Promise<void> => {
    // Node warns of more than ten listeners on one signal.
    const own = AbortSignal.any([signal])
    while (!signal.aborted) {
      for (const { drainer } of await activity.look()) if (!loops.has(drainer)) loops.set(drainer, loop(drainer))
      await sleep(settings.pollInterval, undefined, { signal: own }).catch(() => undefined)
    }
  }
  const { queue } = settings
  const consuming =
    typeof queue === 'object' ? queue.consume(handle, signal, (error) => events.report(error)) : undefined
  await Promise.all([consuming, ...Array.from(new Set(drainers.map(({ activity }) => activity)), poll)])
  await Promise.all(loops.values())
}
