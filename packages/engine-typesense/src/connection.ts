import { messageOf } from '@typeorm-scout/contract'
import { Caller, type CallLimits, type Failure, type Json } from '@typeorm-scout/server-kit'

type Method = 'get' | 'post' | 'put' | 'patch' | 'delete'

/** The part of `Client` from `typesense` that the engine uses. */
export interface TypesenseClient {
  readonly apiCall: {
    performRequest(
      method: Method,
      endpoint: string,
      options: {
        queryParameters?: unknown
        bodyParameters?: unknown
        additionalHeaders?: unknown
        abortSignal?: unknown
      },
    ): Promise<unknown>
  }
  keys(): { generateScopedSearchKey(searchKey: string, parameters: { filter_by?: string }): string }
}

interface Call {
  readonly query?: Json
  /** Text is sent as lines of JSON. */
  readonly body?: Json | string
  readonly signal?: AbortSignal | undefined
}

/** What a multi-search has in place of a search that failed. */
interface FailedSearch {
  readonly code: number
  readonly error: string
}

function failureOf(error: unknown): Failure {
  const { httpStatus, code } = Object(error) as { httpStatus?: number; code?: string }
  return { status: httpStatus, said: messageOf(error).replace(/^.*? \| Server said: /, '') || String(code) }
}

const VENDOR = { name: 'Typesense', address: 'TYPESENSE_HOST and TYPESENSE_PORT', key: 'TYPESENSE_API_KEY', failureOf }

/** A server may be upgraded under a running application. */
const VERSION_MS = 60_000

/** The only code that talks to the client, which goes on to the next node when one fails. */
export class Connection extends Caller {
  readonly #client: TypesenseClient
  #version: { major: number; readAt: number } | undefined

  constructor(client: TypesenseClient, secrets: readonly (string | undefined)[], limits: CallLimits) {
    super(VENDOR, secrets, limits)
    this.#client = client
  }

  send<Reply>(method: Method, path: string, call: Call = {}): Promise<Reply> {
    return this.call((attempt) => this.#request(method, path, call, attempt), call) as Promise<Reply>
  }

  /** The server answers 200 even if some of the searches failed. */
  searchAll<Reply extends object>(searches: readonly Json[], signal: AbortSignal | undefined): Promise<Reply[]> {
    const request = async (attempt: AbortSignal): Promise<Reply[]> => {
      const reply = await this.#request('post', '/multi_search', { body: { searches } }, attempt)
      return (reply as { results: (Reply | FailedSearch)[] }).results.map((result) => {
        if ('error' in result) throw Object.assign(new Error(result.error), { httpStatus: result.code })
        return result
      })
    }
    return this.call(request, { signal })
  }

  /** The server's major version. 0.25 was followed by 26. */
  async version(signal?: AbortSignal): Promise<number> {
    if (this.#version && Date.now() - this.#version.readAt < VERSION_MS) return this.#version.major
    const { version } = await this.send<{ version: string }>('get', '/debug', { signal })
    // A nightly build has no number.
    const major = Number(version.match(/[1-9]\d*/)?.[0] ?? Number.POSITIVE_INFINITY)
    this.#version = { major, readAt: Date.now() }
    return major
  }

  scopedKey(searchKey: string, parameters: Json): string {
    return this.#client.keys().generateScopedSearchKey(searchKey, parameters)
  }

  #request(method: Method, path: string, { query, body }: Call, abortSignal: AbortSignal): Promise<unknown> {
    return this.#client.apiCall.performRequest(method, path, {
      queryParameters: query,
      bodyParameters: body,
      additionalHeaders: typeof body === 'string' ? { 'Content-Type': 'text/plain' } : {},
      abortSignal,
    })
  }
}
