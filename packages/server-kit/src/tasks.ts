import { setTimeout as sleep } from 'node:timers/promises'
import { EngineError } from '@typeorm-scout/contract'

const DEFAULT_TASK_TIMEOUT = 600_000

/** Asks after a server's task until `outcome` gives something, ever less often. */
export async function awaitTask<T>(
  task: string,
  outcome: () => Promise<T | undefined>,
  timeout: number = DEFAULT_TASK_TIMEOUT,
): Promise<T> {
  const started = Date.now()
  for (let waited = 0; waited <= timeout; waited = Date.now() - started) {
    await sleep(Math.min(1000, 2 + waited / 8))
    const result = await outcome()
    if (result !== undefined) return result
  }
  throw new EngineError(
    `${task} has not finished after ${timeout} ms. Look at the server's queue of tasks, or raise "taskTimeout".`,
  )
}
