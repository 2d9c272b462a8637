import { setImmediate as nextTurnOfLoop, setTimeout as sleep } from 'node:timers/promises'
import type { Events } from '@typeorm-scout/contract'
import type { Settings } from '../runtime/settings.js'
import type { Follower } from './follower.js'
import type { QueueJob } from './queue.js'

/** Drains and imports until the signal, then finishes the batch in hand. */
export async function work(
  followers: readonly Follower[],
  settings: Settings,
  events: Events,
  signal: AbortSignal,
): Promise<void> {
  const handle = async ({ type, channel }: QueueJob): Promise<void> => {
    for (const follower of followers.filter((each) => each.channel.name === channel)) {
      if (type === 'import') await follower.importRange(settings.leaseDuration)
      else await follower.inBackground(signal)
    }
  }
  // Each index has its own loop, so that a slow engine holds up no other. Polling finds what no job told of.
  const poll = async (follower: Follower): Promise<void> => {
    while (!signal.aborted) {
      await follower.inBackground(signal)
      const busy = !signal.aborted && (await follower.importRange(settings.leaseDuration))
      await (busy ? nextTurnOfLoop() : sleep(settings.pollInterval, undefined, { signal }).catch(() => undefined))
    }
  }
  const { queue } = settings
  const consuming =
    typeof queue === 'object' ? queue.consume(handle, signal, (error) => events.report(error)) : undefined
  await Promise.all([consuming, ...followers.map(poll)])
}
