import { once } from 'node:events'
import { createServer } from 'node:http'
import { inspect } from 'node:util'
import { describe, expect, it, onTestFinished } from 'vitest'
import { elasticsearchEngine } from '../src/index.js'

const INDEX = {
  name: 'Notes',
  liveName: 'Notes',
  entity: 'Note',
  textFields: [{ name: 'text', weight: 1 }],
  valueFields: [],
  keyFields: [],
}
const document = (key, text = '') => ({ key, text: { text: [text] }, values: {} })
const stored = (body) => ({
  items: body
    .trim()
    .split('\n')
    .filter((_, line) => line % 2 === 0)
    .map(() => ({ index: { status: 201 } })),
})

/** A stand-in for a server in trouble. `answer` gives a status and a body, or nothing to never answer. */
async function troubled(answer, options = {}) {
  const requests = []
  const server = createServer(async (request, response) => {
    const body = (await request.toArray()).join('')
    requests.push({ url: request.url, authorization: request.headers.authorization, body })
    const [status, reply] = answer(requests.length, body, request) ?? []
    if (status)
      response
        .writeHead(status, { 'content-type': 'application/json', 'x-elastic-product': 'Elasticsearch' })
        .end(JSON.stringify(reply))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const env = { ELASTICSEARCH_URL: ` 127.0.0.1:${server.address().port}/ `, ELASTICSEARCH_API_KEY: 'c2VjcmV0 ' }
  const engine = await elasticsearchEngine(options)({ env })
  onTestFinished(async () => {
    server.closeAllConnections()
    server.close()
    await engine.close()
  })
  return { engine, requests }
}

describe('against a stand-in for a failing server', () => {
  it('keeps vectors in "_source" on Serverless, which refuses to leave them out', async () => {
    const error = { type: 'mapper_parsing_exception', reason: 'Parameter [excludes] is not allowed in source' }
    const { engine, requests } = await troubled((_, body) =>
      body ? (body.includes('excludes') ? [400, { error }] : [200, {}]) : [404, {}],
    )
    await engine.createIndex({ ...INDEX, vectors: { id: 'space', dimensions: 2, distance: 'cosine' } })
    const [refused, taken] = requests.filter(({ body }) => body).map(({ body }) => JSON.parse(body).mappings)
    expect(refused).toEqual({ ...taken, _source: { excludes: ['passages'] } })
  })

  it('retries a 429 and a 503, and then only the documents that were turned away', async () => {
    const busy = {
      items: [
        { index: { status: 201 } },
        { index: { status: 429, error: { type: 'es_rejected_execution_exception' } } },
      ],
    }
    const { engine, requests } = await troubled(
      (attempt, body) =>
        [
          [429, {}],
          [503, {}],
          [200, busy],
        ][attempt - 1] ?? [200, stored(body)],
    )
    await engine.upsert(INDEX, [document('1'), document('2')])
    expect(requests.map(({ body }) => body.match(/(?<="_id":")\d/g))).toEqual([
      ['1', '2'],
      ['1', '2'],
      ['1', '2'],
      ['2'],
    ])
    expect(requests[0]).toMatchObject({
      url: expect.stringMatching(/^\/notes-[0-9a-f]{8}\/_bulk/),
      authorization: 'ApiKey c2VjcmV0',
    })
  })

  it('gives up on a server that never answers', async () => {
    const { engine, requests } = await troubled(() => undefined, { timeout: 300, retries: 1 })
    await expect(engine.upsert(INDEX, [document('1')])).rejects.toMatchObject({
      code: 'ENGINE_FAILED',
      message: expect.stringContaining('timed out'),
    })
    expect(requests).toHaveLength(2)
  })

  it('does not retry a refused key, and keeps it out of the error even if the server repeats it', async () => {
    const { engine, requests } = await troubled((_, __, { headers }) => [
      401,
      { error: { type: 'security_exception', reason: `bad ${headers.authorization}` } },
    ])
    const error = await engine.upsert(INDEX, [document('1')]).catch((thrown) => thrown)
    expect([error.message, requests.length]).toEqual([
      'Elasticsearch answered 401: security_exception: bad ApiKey [hidden]. Check ELASTICSEARCH_API_KEY.',
      1,
    ])
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain('c2VjcmV0')
  })

  it('bounds a bulk request in bytes', async () => {
    const { engine, requests } = await troubled((_, body) => [200, stored(body)])
    await engine.upsert(
      INDEX,
      ['1', '2', '3', '4', '5'].map((key) => document(key, 'ab '.repeat(700_000))),
    )
    expect(requests.map(({ body }) => Math.round(body.length / 1e6))).toEqual([4, 4, 2])
  })
})

it('refuses wrong options, without showing a password', async () => {
  expect(() => elasticsearchEngine({ shards: 0 })).toThrow('shards is 0')
  expect(() => elasticsearchEngine({ replica: 1 })).toThrow('Did you mean "replicas"?')
  const error = await elasticsearchEngine({ url: 'ftp://user:hunter2@127.0.0.1' })({ env: {} }).catch(
    (thrown) => thrown,
  )
  expect(error.message).toBe('ELASTICSEARCH_URL is not an http or https URL. Write it as https://host:9200.')
})
