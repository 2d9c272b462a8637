import { setImmediate as nextTurnOfLoop, setTimeout as sleep } from 'node:timers/promises'
import type { Events } from '@typeorm-scout/contract'
import type { Drainer } from './drainer.js'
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
  // Each index has its own loop, so that a slow engine holds up no other. Polling finds what no job told of.
  const poll = async (drainer: Drainer): Promise<void> => {
    while (!signal.aborted) {
      await drainer.inBackground(signal)
      const busy = !signal.aborted && (await drainer.importRange())
      await (busy ? nextTurnOfLoop() : sleep(settings.pollInterval, undefined, { signal }).catch(() => undefined))
    }
  }
  const { queue } = settings
  const consuming =
    typeof queue === 'object' ? queue.consume(handle, signal, (error) => events.report(error)) : undefined
  await Promise.all([consuming, ...drainers.map(poll)])
}
