import { messageOf } from '@typeorm-scout/contract'
import { Caller, type CallLimits, type Failure, type Json, Refusal } from '@typeorm-scout/server-kit'
import type { IndexBody } from './schema.js'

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

export type Send = <Body>(call: Call) => Promise<Body>

export interface ServerError {
  readonly type?: string
  readonly reason?: string
  readonly caused_by?: ServerError
  readonly root_cause?: readonly ServerError[]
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

const TOO_COMPLEX = /too_many_(nested_)?clauses|maxClauseCount/

function failureOf(error: unknown): Failure {
  const { meta, name } = Object(error) as {
    name?: string
    meta?: { statusCode?: number; body?: { error?: ServerError }; headers?: Record<string, string | undefined> }
  }
  const said = typeof meta?.body?.error === 'object' ? describeError(meta.body.error) : messageOf(error) || String(name)
  return {
    status: name === 'ResponseError' ? meta?.statusCode : undefined,
    said,
    retryAfter: meta?.headers?.['retry-after'],
    hopeless: TOO_COMPLEX.test(said),
  }
}

/** Elasticsearch, or its fork. `address` and `key` are the settings that an error tells to check. */
export interface Product {
  readonly name: string
  readonly address: string
  readonly key: string
  readonly hasVectors: boolean
  /** Throws for an index that the server would refuse obscurely. */
  readonly checkIndex?: (entity: string, body: IndexBody) => void
}

/** The only code that talks to the client. */
export class Connection extends Caller {
  readonly product: Product
  readonly #client: ElasticsearchClient

  constructor(
    product: Product,
    client: ElasticsearchClient,
    secrets: readonly (string | undefined)[],
    limits: CallLimits,
  ) {
    super({ ...product, failureOf }, secrets, limits)
    this.product = product
    this.#client = client
  }

  send<Body>(call: Call, signal?: AbortSignal): Promise<Body> {
    const request = (attempt: AbortSignal): Promise<unknown> =>
      this.#client.transport.request(call, { headers: { ...HEADERS }, maxRetries: 0, signal: attempt })
    return this.call(request, { signal }) as Promise<Body>
  }
}

export function isTooComplex(error: unknown): boolean {
  return error instanceof Refusal && TOO_COMPLEX.test(error.message)
}
