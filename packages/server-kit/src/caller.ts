import { setTimeout as sleep } from 'node:timers/promises'
import { EngineError, untilAborted } from '@typeorm-scout/contract'

/** What a client's error tells. */
export interface Failure {
  /** Unset if the server was not reached. */
  readonly status: number | undefined
  readonly said: string
  /** The server's own name for the error. */
  readonly reason?: string | undefined
  /** The `Retry-After` header. */
  readonly retryAfter?: string | null | undefined
  /** True if the same request would fail again, whatever its status suggests. */
  readonly hopeless?: boolean
}

/** What the server said, without the client's error, which holds the request's headers. */
export class Refusal extends EngineError {
  readonly status: number | undefined
  readonly reason: string | undefined

  constructor({ status, reason }: Pick<Failure, 'status' | 'reason'>, message: string) {
    super(message)
    this.status = status
    this.reason = reason
  }
}

export function isPassing(status: number | undefined): boolean {
  return status === undefined || status === 429 || status >= 500
}

export function isNotFound(error: unknown): boolean {
  return error instanceof Refusal && error.status === 404
}

/** The reply, or undefined for a 404. */
export function ifFound<T>(reply: Promise<T>): Promise<T | undefined> {
  return reply.catch((error: unknown) => (isNotFound(error) ? undefined : Promise.reject(error)))
}

/** How one kind of server is spoken of, and how its client fails. */
export interface Vendor {
  readonly name: string
  /** The variables to check when it cannot be reached, and when it refuses the key. */
  readonly address: string
  readonly key: string
  failureOf(error: unknown): Failure
}

export interface CallLimits {
  /** Milliseconds for one request. The default is 30,000. */
  readonly timeout?: number | undefined
  /** Further attempts after a 429, a 5xx or a lost connection. The default is 4. */
  readonly retries?: number | undefined
}

export interface TaskLimits extends CallLimits {
  /** Milliseconds to wait for the server to finish a task. The default is 600,000. */
  readonly taskTimeout?: number | undefined
}

export interface CallOptions {
  readonly signal?: AbortSignal | undefined
  /** For a request that must not take effect twice. Only a 429 is retried. */
  readonly once?: boolean
}

export const DEFAULT_TIMEOUT = 30_000
const LONGEST_BACKOFF = 5000

/** Makes requests to a search server: it times them out, retries them, and keeps secrets out of their errors. */
export class Caller {
  readonly timeout: number
  readonly #vendor: Vendor
  readonly #secrets: readonly string[]
  readonly #retries: number
  readonly #taskTimeout: number

  constructor(vendor: Vendor, secrets: readonly (string | undefined)[], limits: TaskLimits) {
    this.#vendor = vendor
    this.#secrets = secrets.filter((secret): secret is string => Boolean(secret))
    this.timeout = limits.timeout ?? DEFAULT_TIMEOUT
    this.#retries = limits.retries ?? 4
    this.#taskTimeout = limits.taskTimeout ?? 600_000
  }

  async call<T>(request: (signal: AbortSignal) => Promise<T>, { signal, once }: CallOptions = {}): Promise<T> {
    for (let failures = 1; ; failures++) {
      signal?.throwIfAborted()
      const attempt = new AbortController()
      const abort = (): void => attempt.abort()
      const timer = setTimeout(abort, this.timeout)
      signal?.addEventListener('abort', abort)
      let failure: Failure
      try {
        return await untilAborted(attempt.signal, () => request(attempt.signal))
      } catch (error) {
        signal?.throwIfAborted()
        failure = attempt.signal.aborted
          ? { status: undefined, said: `the request timed out after ${this.timeout} ms` }
          : this.#vendor.failureOf(error)
      } finally {
        clearTimeout(timer)
        signal?.removeEventListener('abort', abort)
      }
      const worthIt = !failure.hopeless && (once ? failure.status === 429 : isPassing(failure.status))
      if (!worthIt || !(await this.backOff(failures, failure.retryAfter, signal))) throw this.refusal(failure)
    }
  }

  /** Waits before another attempt. False if there are to be no more. */
  async backOff(failures: number, retryAfter?: Failure['retryAfter'], signal?: AbortSignal): Promise<boolean> {
    const asked = (Number(retryAfter) || 0) * 1000
    if (failures > this.#retries || asked > this.timeout) return false
    const own = Math.min(LONGEST_BACKOFF, 100 * 2 ** failures) * (0.5 + Math.random() / 2)
    await sleep(Math.max(asked, own), undefined, { signal }).catch(() => signal?.throwIfAborted())
    return true
  }

  /** Asks after a server's task until `outcome` gives something, ever less often. */
  async awaitTask<T>(task: string, outcome: () => Promise<T | undefined>): Promise<T> {
    const started = Date.now()
    for (let waited = 0; waited <= this.#taskTimeout; waited = Date.now() - started) {
      await sleep(Math.min(1000, 2 + waited / 8))
      const result = await outcome()
      if (result !== undefined) return result
    }
    throw new EngineError(
      `${task} has not finished after ${this.#taskTimeout} ms. Look at the server's queue of tasks, or raise "taskTimeout".`,
    )
  }

  refusal(failure: Failure): Refusal {
    const { name, address, key } = this.#vendor
    const { status } = failure
    const said = this.hidden(failure.said).slice(0, 1500).replace(/\.$/, '')
    if (status === undefined) return new Refusal(failure, `Cannot reach ${name}: ${said}. Check ${address}.`)
    const fix = status === 401 || status === 403 ? ` Check ${key}.` : ''
    return new Refusal(failure, `${name} answered ${status}: ${said}.${fix}`)
  }

  /** A server's text, without the secrets that it may repeat. */
  hidden(text: string): string {
    return this.#secrets.reduce((shown, secret) => shown.replaceAll(secret, '[hidden]'), text)
  }
}
