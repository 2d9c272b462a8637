import { EngineError, messageOf } from '@typeorm-scout/contract'
import { Caller, type CallOptions, type Failure, type TaskLimits } from '@typeorm-scout/server-kit'

interface HttpRequest {
  path: string
  body?: Body
  contentType?: string
  extraRequestInit?: { signal?: AbortSignal; headers?: Record<string, string> }
}

/** The part of `Meilisearch` from `meilisearch` that the engine uses. */
export interface MeilisearchClient {
  readonly httpRequest: Record<Method, (request: HttpRequest) => Promise<unknown>>
}

type Body = object | string | undefined
type Method = 'get' | 'post' | 'patch' | 'delete'

interface Task {
  readonly status: string
  readonly error?: { readonly code: string; readonly type: string; readonly message: string } | null
}

/** The server took a request, and then could not carry it out. */
export class FailedTask extends EngineError {
  readonly reason: string | undefined

  constructor(reason: string | undefined, message: string) {
    super(message)
    this.reason = reason
  }
}

function failureOf(error: unknown): Failure {
  const { response, cause } = Object(error) as { response?: Response; cause?: { code?: string; cause?: unknown } }
  if (!response) return { status: undefined, said: messageOf(cause?.cause ?? cause ?? error) }
  return {
    status: response.status,
    said: messageOf(error),
    reason: cause?.code,
    retryAfter: response.headers.get('retry-after'),
  }
}

const MOST_UNCOMPRESSED_HITS = 1000

const VENDOR = { name: 'Meilisearch', address: 'MEILISEARCH_HOST', key: 'MEILISEARCH_KEY', failureOf }

/** The only code that talks to the client. */
export class Connection extends Caller {
  readonly #client: MeilisearchClient

  constructor(client: MeilisearchClient, secrets: readonly (string | undefined)[], limits: TaskLimits) {
    super(VENDOR, secrets, limits)
    this.#client = client
  }

  /** A `body` that is text is sent as the JSON that it is. */
  send<Reply>(method: Method, path: string, body?: Body, options?: CallOptions): Promise<Reply> {
    const raw = typeof body === 'string' && { contentType: 'application/json' }
    const request = (signal: AbortSignal): Promise<unknown> =>
      this.#client.httpRequest[method]({ path, body, ...raw, extraRequestInit: { signal } })
    return this.call(request, options) as Promise<Reply>
  }

  /** The server compresses a reply of over a kilobyte, which can hold it up for 40 ms. That pays only for many hits. */
  search<Reply>(path: string, body: object, hits: number, options: CallOptions): Promise<Reply> {
    const plain = hits <= MOST_UNCOMPRESSED_HITS && { headers: { 'accept-encoding': 'identity' } }
    const request = (signal: AbortSignal): Promise<unknown> =>
      this.#client.httpRequest.post({ path, body, extraRequestInit: { signal, ...plain } })
    return this.call(request, options) as Promise<Reply>
  }

  /** Sends a request, and waits for its task. A failure for the reason `tolerated` is none. */
  async perform(
    method: Method,
    path: string,
    body?: Body,
    { tolerated, ...options }: CallOptions & { tolerated?: string } = {},
  ): Promise<void> {
    const { taskUid } = await this.send<{ taskUid: number }>(method, path, body, options)
    const name = `Meilisearch's task ${taskUid}`
    const ended = async (): Promise<Task | undefined> => {
      const task = await this.send<Task>('get', `tasks/${taskUid}`)
      return task.status === 'enqueued' || task.status === 'processing' ? undefined : task
    }
    const { status, error } = await this.awaitTask(name, ended)
    if (status === 'succeeded' || (error && error.code === tolerated)) return
    throw new FailedTask(
      error?.code,
      error ? `${name} failed: ${this.hidden(error.message)}` : `${name} was ${status}.`,
    )
  }
}
