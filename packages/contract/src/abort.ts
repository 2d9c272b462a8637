/** Settles as the work does, or rejects with the signal's reason as soon as it aborts. */
export function untilAborted<T>(signal: AbortSignal | undefined, work: () => Promise<T>): Promise<T> {
  if (!signal) return work()
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const abort = (): void => reject(signal.reason)
    work()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort))
    signal.addEventListener('abort', abort, { once: true })
  })
}
