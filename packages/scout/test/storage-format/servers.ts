import {
  canStartElasticsearch,
  canStartTypesense,
  hasMeilisearch,
  startElasticsearch,
  startMeilisearch,
  startTypesenseCluster,
} from '@typeorm-scout/test-servers'
import { algoliasearch } from 'algoliasearch'
import { expect, vi } from 'vitest'
import { algoliaEngine } from '../../../engine-algolia/src/index.js'
import { startStandIn } from '../../../engine-algolia/test/stand-in.js'

export const PREFIX = 'released_'
const ALGOLIA_KEY = 'stand-in-admin-key'

const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 20 })

/**
 * `options` point Scout at a server, `finish` waits for the task that a write began, and `indexes` gives the paths
 * that delete the shop's indexes. What Scout sends to Typesense and Elasticsearch may depend on their versions, so only
 * the pinned ones are used.
 */
export const SERVERS = [
  {
    name: 'meilisearch',
    available: hasMeilisearch(),
    start: startMeilisearch,
    headers: (key) => ({ authorization: `Bearer ${key}` }),
    options: (url, key) => ({ env: { MEILISEARCH_HOST: url, MEILISEARCH_KEY: key } }),
    finish: (send, _, { taskUid }) =>
      until(async () => expect(await send('GET', `/tasks/${taskUid}`)).toMatchObject({ status: 'succeeded' })),
    indexes: async (send) => (await send('GET', '/indexes?limit=1000')).results.map(({ uid }) => `/indexes/${uid}`),
  },
  {
    name: 'typesense',
    available: canStartTypesense(),
    start: async () => (await startTypesenseCluster(1))[0],
    headers: (key) => ({ 'x-typesense-api-key': key }),
    options: (url, key) => ({ env: { TYPESENSE_HOST: url, TYPESENSE_API_KEY: key } }),
    indexes: async (send) => [
      ...(await send('GET', '/aliases')).aliases.map(({ name }) => `/aliases/${name}`),
      ...(await send('GET', '/collections')).map(({ name }) => `/collections/${name}`),
    ],
  },
  {
    name: 'elasticsearch',
    available: canStartElasticsearch(),
    start: () => startElasticsearch(),
    headers: () => ({}),
    options: (url) => ({ env: { ELASTICSEARCH_URL: url } }),
    indexes: async (send) => Object.keys(await send('GET', '/_alias')).map((name) => `/${name}`),
  },
  {
    name: 'algolia',
    available: true,
    start: async () => ({ ...(await startStandIn(ALGOLIA_KEY)), key: ALGOLIA_KEY }),
    headers: (key) => ({ 'x-algolia-api-key': key }),
    options(url, key) {
      // With `hosts`, the client knows no other address than this one.
      const hosts = [{ url: new URL(url).host, accept: 'readWrite', protocol: 'http' }]
      const client = algoliasearch('STANDIN', key, {
        hosts,
        timeouts: { connect: 60_000, read: 60_000, write: 60_000 },
      })
      return { drivers: { algolia: algoliaEngine({ client, replicas: { product: ['price desc'] } }) } }
    },
    finish: (send, path, { taskID }) =>
      until(async () =>
        expect(await send('GET', `${path.split('/', 4).join('/')}/task/${taskID}`)).toEqual({ status: 'published' }),
      ),
    indexes: async (_, { indexes }) => [...indexes.keys()].map((name) => `/1/indexes/${name}`),
  },
].filter(({ available }) => available)

/** Starts one of `SERVERS`, and talks to it without Scout. */
export async function startServer(server) {
  const running = await server.start()
  const send = async (method, path, body = undefined) => {
    const headers = { ...server.headers(running.key), ...(body && { 'content-type': 'application/json' }) }
    const reply = await fetch(`${running.url}${path}`, { method, headers, body })
    const text = await reply.text()
    if (!reply.ok) throw new Error(`${method} ${path} gave ${reply.status}: ${text}`)
    // Typesense answers an import with a line for each document.
    return JSON.parse(text.split('\n')[0])
  }
  const write = async ({ method, path, body }) => {
    const reply = await send(method, path, body || undefined)
    await server.finish?.(send, path, reply)
  }
  return {
    url: running.url,
    stop: running.stop,
    optionsAt: (url) => ({ driver: server.name, prefix: PREFIX, ...server.options(url, running.key) }),
    async replay(writes) {
      for (const each of writes) await write(each)
    },
    async clear() {
      for (const path of await server.indexes(send, running))
        if (path.includes(`/${PREFIX}`)) await write({ method: 'DELETE', path })
    },
  }
}
