import { Client as Elasticsearch } from '@elastic/elasticsearch'
import {
  canStartElasticsearch,
  hasMeilisearch,
  hasTypesense,
  startElasticsearch,
  startMeilisearch,
  startTypesense,
} from '@typeorm-scout/test-servers'
import { Meilisearch } from 'meilisearch'
import type { Driver } from 'typeorm-scout'
import { elasticsearchEngine } from 'typeorm-scout/elasticsearch'
import { meilisearchEngine } from 'typeorm-scout/meilisearch'
import { typesenseEngine } from 'typeorm-scout/typesense'
import { Client as Typesense } from 'typesense'
import { printLeftOut } from '../print.js'

/** A driver on a running server, whose client is watched. */
interface Watched {
  readonly driver: Driver
  /** Sends the driver's last request again on the bare client, without Scout's signal. */
  repeat(): Promise<unknown>
  stop(): Promise<unknown>
}

const nothing: Watched['repeat'] = async () => undefined

async function meilisearch(): Promise<Watched> {
  const server = await startMeilisearch()
  const bare = new Meilisearch({ host: server.url, apiKey: server.key }).httpRequest
  let last = nothing
  const watched = (method: 'get' | 'post' | 'patch' | 'delete') => (request: Parameters<typeof bare.post>[0]) => {
    last = () => bare[method]({ path: request.path, body: request.body })
    return bare[method](request)
  }
  const httpRequest = { get: watched('get'), post: watched('post'), patch: watched('patch'), delete: watched('delete') }
  return { driver: meilisearchEngine({ client: { httpRequest } }), repeat: () => last(), stop: server.stop }
}

async function typesense(): Promise<Watched> {
  const server = await startTypesense()
  const bare = new Typesense({ nodes: [{ url: server.url }], apiKey: server.key, connectionTimeoutSeconds: 60 })
  let last = nothing
  const performRequest: typeof bare.apiCall.performRequest = (method, path, options) => {
    last = () => bare.apiCall.performRequest(method, path, { bodyParameters: options.bodyParameters })
    return bare.apiCall.performRequest(method, path, options)
  }
  const client = { apiCall: { performRequest }, keys: () => bare.keys() }
  return { driver: typesenseEngine({ client }), repeat: () => last(), stop: server.stop }
}

async function elasticsearch(): Promise<Watched> {
  const server = await startElasticsearch()
  const bare = new Elasticsearch({ node: server.url })
  let last = nothing
  const request = (
    params: Parameters<typeof bare.transport.request>[0],
    options?: { headers?: Record<string, string> },
  ): Promise<unknown> => {
    last = () => bare.transport.request(params, { headers: { ...options?.headers } })
    return bare.transport.request(params, options)
  }
  const client = { transport: { request }, close: () => bare.close() }
  return {
    driver: elasticsearchEngine({ client, replicas: 0 }),
    repeat: () => last(),
    stop: () => Promise.all([bare.close(), server.stop()]),
  }
}

/** Runs work on one server after another, and says which are not at hand. */
export async function onEachServer(work: (name: string, server: Watched) => Promise<void>): Promise<void> {
  const servers = [
    { name: 'Meilisearch', isAtHand: hasMeilisearch(), start: meilisearch },
    { name: 'Typesense', isAtHand: hasTypesense(), start: typesense },
    { name: 'Elasticsearch', isAtHand: canStartElasticsearch(), start: elasticsearch },
  ]
  for (const { name, start } of servers.filter(({ isAtHand }) => isAtHand)) {
    const server = await start()
    await work(name, server).finally(server.stop)
  }
  for (const { name, isAtHand } of servers) if (!isAtHand) printLeftOut(name)
}
