import { setTimeout as sleep } from 'node:timers/promises'
import { SyncError } from '@typeorm-scout/contract'

/**
 * Tries DDL again while the application's transactions have its table. An attempt waits briefly or not at all, since the
 * application's writes queue behind one that waits.
 */
export async function patiently(
  attempt: () => Promise<unknown>,
  { patienceMs, pauseMs, busyCodes }: { patienceMs: number; pauseMs: number; busyCodes: readonly string[] },
): Promise<void> {
  const deadline = performance.now() + patienceMs
  for (;;) {
    try {
      await attempt()
      return
    } catch (cause) {
      if (!busyCodes.includes(String(Reflect.get(Object(cause), 'code')))) throw cause
      if (performance.now() > deadline)
        throw new SyncError('TRANSACTION_OPEN', 'Open transactions kept a table busy, and Scout gave way to them.', {
          cause,
        })
    }
    await sleep(pauseMs * (0.5 + Math.random()))
  }
}
