import { setTimeout as sleep } from 'node:timers/promises'
import { EngineError, messageOf } from '@typeorm-scout/core'
import type { Json } from './schema.js'

/** The part of `Client` from `@elastic/elasticsearch` that the engine uses. */
export interface ElasticsearchClient {
  readonly transport: { request(params: { method: string; path: string }, options?: object): Promise<unknown> }
  close(): Promise<void>
}

export interface Call {
  readonly method: 'GET' | 'PUT' | 'POST' | 'DELETE'
  readonly path: string
  readonly querystring?: Json
  readonly body?: Json
  readonly bulkBody?: string
}

export interface ServerError {
  readonly type?: string
  readonly reason?: string
  readonly caused_by?: ServerError
  readonly root_cause?: readonly ServerError[]
}

/** What the server said, without the client's error, which holds the request's headers. */
export class Refusal extends EngineError {
  /** Unset if the server was not reached. */
  readonly status: number | undefined

  constructor(status: number | undefined, message: string) {
    super(message)
    this.status = status
  }
}

export function isPassing(status: number | undefined): boolean {
  return status === undefined || status === 429 || status >= 500
}

export function describeError(error: ServerError | undefined): string {
  const causes: ServerError[] = []
  for (let cause = error; cause; cause = cause.caused_by) causes.push(cause)
  return [
    ...new Set(
      [...causes, ...(error?.root_cause ?? [])].map(({ type, reason }) => `${type}: ${reason?.slice(0, 250)}`),
    ),
  ]
    .join('; ')
    .slice(0, 1500)
}

// Plain JSON in place of the client's versioned media type, which a server of an earlier major version refuses.
const HEADERS = { accept: 'application/json', 'content-type': 'application/json' }

/** The only code that talks to the client. It retries, and keeps secrets out of errors. */
export class Connection {
  readonly #client: ElasticsearchClient
  readonly #secrets: readonly string[]
  readonly #timeout: number
  readonly #retries: number

  constructor(
    client: ElasticsearchClient,
    secrets: readonly string[],
    { timeout, retries }: { timeout: number; retries: number },
  ) {
    this.#client = client
    this.#secrets = secrets
    this.#timeout = timeout
    this.#retries = retries
  }

  /** Waits before another attempt. False if there are to be no more. */
  async backOff(failures: number): Promise<boolean> {
    if (failures > this.#retries) return false
    await sleep(Math.min(5000, 100 * 2 ** failures) * (0.5 + Math.random() / 2))
    return true
  }

  async send<Body>(call: Call): Promise<Body> {
    for (let failures = 1; ; failures++) {
      try {
        return (await this.#client.transport.request(call, {
          headers: { ...HEADERS },
          maxRetries: 0,
          requestTimeout: this.#timeout,
        })) as Body
      } catch (error) {
        const refusal = this.#refusalOf(error)
        const hopeless = !isPassing(refusal.status) || isTooComplex(refusal)
        if (hopeless || !(await this.backOff(failures))) throw refusal
      }
    }
  }

  #refusalOf(error: unknown): Refusal {
    const { meta, name } = Object(error) as {
      name?: string
      meta?: { statusCode?: number; body?: { error?: ServerError } }
    }
    const status = name === 'ResponseError' ? meta?.statusCode : undefined
    const said =
      typeof meta?.body?.error === 'object' ? describeError(meta.body.error) : messageOf(error) || String(name)
    const fix = status === 401 || status === 403 ? ' Check ELASTICSEARCH_API_KEY.' : ''
    const message =
      status === undefined
        ? `Cannot reach Elasticsearch: ${said}. Check ELASTICSEARCH_URL.`
        : `Elasticsearch answered ${status}: ${said}.${fix}`
    return new Refusal(
      status,
      this.#secrets.reduce((text, secret) => text.replaceAll(secret, '[hidden]'), message),
    )
  }
}

export function isTooComplex(error: unknown): boolean {
  return error instanceof Refusal && /too_many_(nested_)?clauses|maxClauseCount/.test(error.message)
}

export function isMissing(error: unknown): boolean {
  return error instanceof Refusal && error.status === 404
}
