import { setMaxListeners } from 'node:events'
import { Pace } from '@typeorm-scout/contract'
import type { HttpLimits } from './limits.js'
import { tooMuch } from './refusal.js'

/**
 * Runs one request's searches under a signal of their own, which carries the request's budget of work. It aborts when the
 * client goes or the answer has failed, so that no search runs on for nobody.
 */
export async function withinBudget<T>(
  client: AbortSignal,
  limits: HttpLimits,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  client.throwIfAborted()
  const controller = new AbortController()
  const { signal } = controller
  // An engine's client may listen once for each search.
  setMaxListeners(Number.MAX_SAFE_INTEGER, signal)
  let left = limits.work
  Pace.of(signal).budget = (units) => {
    left -= units
    if (left < 0)
      throw tooMuch(
        `This request takes more than ${limits.work} units of work. Send fewer searches, facets, patterns, or words under "or" and "not".`,
      )
  }
  const leave = (): void => controller.abort(client.reason)
  client.addEventListener('abort', leave)
  try {
    return await work(signal)
  } catch (error) {
    controller.abort(error)
    throw error
  } finally {
    client.removeEventListener('abort', leave)
  }
}
