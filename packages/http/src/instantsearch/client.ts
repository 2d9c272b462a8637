// This file runs in a browser, and imports nothing.

export interface SearchClientOptions {
  /** Sent with every request, such as `authorization`. A function is called each time. */
  readonly headers?:
    | Record<string, string>
    | (() => Record<string, string> | Promise<Record<string, string>>)
    | undefined
  readonly credentials?: 'omit' | 'same-origin' | 'include' | undefined
  readonly fetch?: ((url: string, init: RequestInit) => Promise<Response>) | undefined
}

export interface SearchClient {
  /** The results are typed by InstantSearch, for the caller's own records. */
  search(requests: readonly object[]): Promise<{ results: never[] }>
}

/**
 * The `searchClient` of InstantSearch, for a `searchHandler` that is mounted at this address.
 *
 * ```ts
 * instantsearch({ indexName: 'posts', searchClient: searchClient('/search') })
 * ```
 */
export function searchClient(address: string | URL, options: SearchClientOptions = {}): SearchClient {
  const url = `${String(address).replace(/\/$/, '')}/instantsearch`
  const { headers, credentials, fetch: send = (...args) => fetch(...args) } = options
  return {
    async search(requests) {
      const response = await send(url, {
        method: 'POST',
        credentials,
        headers: { 'content-type': 'application/json', ...(typeof headers === 'function' ? await headers() : headers) },
        body: JSON.stringify({ requests }),
      })
      const body = (await response.json().catch(() => undefined)) as
        | { results?: never[]; error?: { message?: string; code?: string } }
        | undefined
      if (response.ok && body?.results) return { results: body.results }
      const message =
        body?.error?.message ??
        `${url} answered with status ${response.status}, and no results. Is the search handler mounted there?`
      throw Object.assign(new Error(message), { status: response.status, code: body?.error?.code })
    },
  }
}
