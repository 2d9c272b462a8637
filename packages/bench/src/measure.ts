export function percentile(times: readonly number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1] ?? Number.NaN
}

export function median(values: readonly number[]): number {
  return percentile(values, 0.5)
}

/** In milliseconds. */
export async function timeOf(work: () => unknown): Promise<number> {
  const started = performance.now()
  await work()
  return performance.now() - started
}

/** The heap and the buffers that are in use, in megabytes. */
export function liveMegabytes(): number {
  // Twice, since buffers are freed by the collection after the one that finds them dead.
  globalThis.gc?.()
  globalThis.gc?.()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 2 ** 20
}

/** Runs some work, and gives its time and the longest that it held the event loop, in milliseconds. */
export async function watched<T>(work: () => T | Promise<T>): Promise<{ result: T; time: number; stall: number }> {
  const started = performance.now()
  let [last, stall] = [started, 0]
  const tick = (): void => {
    stall = Math.max(stall, performance.now() - last)
    last = performance.now()
  }
  const timer = setInterval(tick, 1)
  try {
    const result = await work()
    tick()
    return { result, time: last - started, stall }
  } finally {
    clearInterval(timer)
  }
}
