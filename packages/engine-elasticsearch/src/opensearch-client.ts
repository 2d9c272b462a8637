import { UnsupportedError } from '@typeorm-scout/contract'
import type { Json } from '@typeorm-scout/server-kit'
import type { Call, ElasticsearchClient } from './connection.js'
import type { IndexBody } from './schema.js'

/** The part of `Client` from `@opensearch-project/opensearch` that the engine uses. */
export interface OpensearchClient {
  readonly transport: {
    request(
      params: { method: string; path: string },
      options?: object,
    ): PromiseLike<{ body: unknown }> & { abort?(): void }
  }
  close(): Promise<void>
}

/** OpenSearch forked from Elasticsearch 7.10. This makes up for the few calls that have changed since. */
export function asElasticsearch(client: OpensearchClient): ElasticsearchClient {
  async function request(call: Call, { signal, ...options }: { signal?: AbortSignal } = {}): Promise<unknown> {
    // The client writes into its parameters, which a retry sends again.
    const sent = client.transport.request({ ...translated(call) }, options)
    // abort() returns the rejected request, and Node ends the process when a listener returns one.
    const abort = (): void => void sent.abort?.()
    signal?.addEventListener('abort', abort)
    try {
      const { body } = await sent
      return opensPointInTime(call) ? { id: Object(body).pit_id } : body
    } finally {
      signal?.removeEventListener('abort', abort)
    }
  }
  return { transport: { request }, close: () => client.close() }
}

function opensPointInTime({ method, path }: Call): boolean {
  return method === 'POST' && path.endsWith('/_pit')
}

function translated(call: Call): Call {
  const { method, path, body } = call
  if (path.endsWith('/_pit')) {
    const moved = { ...call, path: path.replace(/_pit$/, '_search/point_in_time') }
    return opensPointInTime(call) ? moved : { ...moved, body: { pit_id: [body?.id] } }
  }
  if (method !== 'PUT' || !body?.mappings) return call
  const { subobjects, ...mappings } = body.mappings as Json
  return { ...call, body: { ...body, mappings } }
}

/** Without Elasticsearch's "subobjects", a dot makes an object, and a name cannot be both an object and a value. */
export function checkNames(entity: string, { mappings }: IndexBody): void {
  const names = Object.keys(mappings.properties)
  for (const outer of names) {
    const inner = names.find((name) => name.startsWith(`${outer}.`))
    if (inner === undefined) continue
    const [first, second] = [outer, inner].map((name) => name.slice(name.indexOf('.') + 1))
    throw new UnsupportedError(
      `OpenSearch cannot index both "${first}" and "${second}" of ${entity}, since one is inside the other. Leave one out, or rename it in toSearchableArray().`,
    )
  }
}
