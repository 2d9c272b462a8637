import { setTimeout as sleep } from 'node:timers/promises'
import { SyncError } from '@typeorm-scout/contract'

const BETWEEN_LOOKS_MS = 10

interface Patience {
  readonly patienceMs: number
  /** After an attempt that failed with one of `busyCodes`. One that took longer is followed by as long a pause. */
  readonly pauseMs: number
  readonly busyCodes: readonly string[]
  /** No attempt is made while this is true. */
  readonly isBusy?: () => Promise<boolean>
}

/**
 * Tries DDL again while the application's transactions have its table. An attempt waits briefly or not at all, since the
 * application's writes queue behind one that waits.
 */
export async function patiently(
  attempt: () => Promise<unknown>,
  { patienceMs, pauseMs, busyCodes, isBusy }: Patience,
): Promise<void> {
  const deadline = performance.now() + patienceMs
  const giveWay = (milliseconds: number, cause?: unknown): Promise<void> => {
    if (performance.now() <= deadline) return sleep(milliseconds * (0.5 + Math.random()))
    throw new SyncError('TRANSACTION_OPEN', 'Open transactions kept a table busy, and Scout gave way to them.', {
      cause,
    })
  }
  for (;;) {
    while (await isBusy?.()) await giveWay(BETWEEN_LOOKS_MS)
    const began = performance.now()
    try {
      await attempt()
      return
    } catch (cause) {
      if (!busyCodes.includes(String(Reflect.get(Object(cause), 'code')))) throw cause
      await giveWay(Math.max(pauseMs, performance.now() - began), cause)
    }
  }
}
