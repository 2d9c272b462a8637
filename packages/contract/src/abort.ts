import { Pace } from './pace.js'

type Reject = (reason: unknown) => void

/** One listener serves all who wait on a signal, since Node warns of more than ten. */
class Waiters extends Set<Reject> {
  handleEvent({ target }: Event): void {
    for (const reject of this) reject((target as AbortSignal).reason)
  }
}

const waiting = new WeakMap<AbortSignal, Waiters>()

/**
 * Settles as the work does, or rejects with the signal's reason as soon as it aborts. SQLite answers without a turn of
 * the event loop, in which alone an abort can arrive, so this gives way before and after the work when that is due.
 */
export function untilAborted<T>(signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T> {
  if (!signal) return work()
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const waiters = waiting.get(signal) ?? new Waiters()
    waiting.set(signal, waiters.add(reject))
    if (waiters.size === 1) signal.addEventListener('abort', waiters, { once: true })
    paced(Pace.of(signal), work)
      .then(resolve, reject)
      .finally(() => {
        waiters.delete(reject)
        if (waiters.size === 0) signal.removeEventListener('abort', waiters)
      })
  })
}

async function paced<T>(pace: Pace, work: () => Promise<T>): Promise<T> {
  if (pace.due) await pace.rest()
  const result = await work()
  if (pace.due) await pace.rest()
  return result
}
