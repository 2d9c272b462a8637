import { inspect } from 'node:util'
import OpenAI from 'openai'
import { describe, expect, it } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { insertMany, openDatabase, QUIET, range } from '../../core/test/support/setup.js'
import { geminiEmbedding, ollamaEmbedding, openaiEmbedding } from '../src/index.js'
import { standIn } from './stand-in.js'

const PROVIDERS = {
  openai: ({ url, key }, options) => openaiEmbedding({ baseUrl: `${url}/v1`, apiKey: key, dimensions: 4, ...options }),
  gemini: ({ url, key }, options) =>
    geminiEmbedding({ baseUrl: `${url}/v1beta/`, apiKey: key, dimensions: 4, ...options }),
  ollama: ({ url }, options) => ollamaEmbedding({ baseUrl: url, model: 'all-minilm', dimensions: 4, ...options }),
}

const call = (embedding, texts = ['ab'], purpose = 'document') =>
  embedding.embed(texts, { model: embedding.model, dimensions: embedding.dimensions, purpose, env: {} })

async function imported(embedding, texts, options = {}) {
  const Note = noteSchema({ fields: ['text'], embedding: true })
  const { manager, start } = await openDatabase('sqlite', [Note])
  await insertMany(
    manager,
    Note,
    texts.map((text, place) => ({ id: place + 1, text })),
  )
  const scout = await start({ ...QUIET, ...(embedding && { embeddings: { tested: embedding } }), ...options })
  await scout.import(Note, { chunkSize: 5000 })
  return (text) => scout.search(Note, text).semantic()
}

describe.each(Object.keys(PROVIDERS))('%s, against a stand-in', (name) => {
  it('gives each text its own vector', async () => {
    const vectors = await call(PROVIDERS[name](await standIn()), ['a', 'abc', 'ab'])
    expect(vectors.map((vector) => [vector.length, Math.round(vector[0] / vector[1])])).toEqual([
      [4, 1],
      [4, 3],
      [4, 2],
    ])
  })

  it("keeps batches within the provider's limit", async () => {
    const server = await standIn()
    await imported(PROVIDERS[name](server), range(1, 2100).map(String))
    const sizes = server.requests.map(({ body }) => (body.input ?? body.requests).length)
    expect([Math.max(...sizes), sizes.reduce((a, b) => a + b)]).toEqual([
      { openai: 2048, gemini: 100, ollama: 64 }[name],
      2100,
    ])
  })

  it('waits as long as Retry-After says, and retries a failure of the server', async () => {
    const server = await standIn()
    server.replies.push([429, { error: { message: 'slow down' } }, { 'retry-after': '1' }], [503, '<html>busy</html>'])
    expect((await call(PROVIDERS[name](server))).length).toBe(1)
    expect([server.requests.length, server.requests[1].at - server.requests[0].at >= 990]).toEqual([3, true])
  })

  it('stays away when it is told to wait longer than it can', async () => {
    const server = await standIn()
    server.replies.push([
      429,
      { error: { message: 'tomorrow' } },
      { 'retry-after': new Date(Date.now() + 3_600_000).toUTCString() },
    ])
    const embedding = PROVIDERS[name](server)
    for (const _ of [1, 2]) await expect(call(embedding)).rejects.toThrow('answered 429')
    expect(server.requests.length).toBe(1)
  })

  it('says what is wrong with its options', async () => {
    const server = await standIn()
    expect(() => PROVIDERS[name](server, { model: 'new', dimensions: undefined })).toThrow('Give "dimensions"')
    expect(() => PROVIDERS[name](server, { dimension: 4 })).toThrow('Did you mean "dimensions"?')
    await expect(call(PROVIDERS[name]({ ...server, url: `${server.url}/wrong` }))).rejects.toThrow('answered 404')
  })
})

it.each(['openai', 'gemini'])(
  'names the variable for a key that %s refuses or lacks, and never the key',
  async (name) => {
    const server = await standIn()
    const error = await imported(PROVIDERS[name](server, { apiKey: 'wrong-key' }), ['a']).catch((cause) => cause)
    const variable = `${name.toUpperCase()}_API_KEY`
    expect(error).toMatchObject({ code: 'EMBEDDING_FAILED', message: expect.stringContaining(`Check ${variable}`) })
    expect([inspect(error, { depth: null }).includes('wrong-key'), server.requests.length]).toEqual([false, 1])
    const keyless = name === 'openai' ? openaiEmbedding() : PROVIDERS.gemini(server, { apiKey: undefined })
    await expect(call(keyless)).rejects.toThrow(`Set ${variable}`)
  },
)

describe('openai', () => {
  it('is the default when its key is set, and bounds a request in tokens', async () => {
    const server = await standIn()
    const env = { OPENAI_API_KEY: ` ${server.key} `, OPENAI_BASE_URL: `${server.url}/v1` }
    await imported(
      undefined,
      range(1, 150).map((n) => `${n}${'鍵'.repeat(1000)}`),
      { env },
    )
    expect(server.requests.map(({ body }) => [body.model, body.dimensions, body.input.length])).toEqual([
      ['text-embedding-3-small', 1536, 99],
      ['text-embedding-3-small', 1536, 51],
    ])
  })

  it('takes a client, sends no dimensions to a model that refuses them, and does not retry a spent quota', async () => {
    const server = await standIn()
    const embedding = openaiEmbedding({
      client: new OpenAI({ apiKey: server.key, baseURL: `${server.url}/v1` }),
      model: 'text-embedding-ada-002',
    })
    expect([(await call(embedding))[0].length, 'dimensions' in server.requests[0].body]).toEqual([1536, false])
    server.replies.push([429, { error: { message: 'You exceeded your current quota', code: 'insufficient_quota' } }])
    await expect(call(embedding)).rejects.toThrow('OpenAI answered 429: You exceeded your current quota.')
  })
})

it('tells Gemini the task, normalises its vectors, and reads its wait from the body', async () => {
  const server = await standIn()
  server.replies.push([
    429,
    {
      error: {
        message: 'quota',
        details: [{ '@type': 'type.googleapis.com/google.rpc.RetryInfo', retryDelay: '0.8s' }],
      },
    },
  ])
  expect([...(await call(PROVIDERS.gemini(server), ['a'], 'query'))[0]]).toEqual([0.5, 0.5, 0.5, 0.5])
  await call(PROVIDERS.gemini(server, { task: 'SEMANTIC_SIMILARITY', model: 'models/other' }))
  const [first, second, third] = server.requests
  expect([second.at - first.at >= 790, second.body.requests[0].taskType]).toEqual([true, 'RETRIEVAL_QUERY'])
  expect(third).toMatchObject({
    path: '/v1beta/models/other:batchEmbedContents',
    body: { requests: [{ model: 'models/other', taskType: 'SEMANTIC_SIMILARITY' }] },
  })
})

it('names the fix for a model that Google has shut down, and moves an index away from it', async () => {
  const server = await standIn()
  const Note = noteSchema({ fields: ['text'], embedding: true })
  const { manager, start, expectErrors } = await openDatabase('sqlite', [Note])
  const errors = expectErrors()
  const startWith = (model) => start({ ...QUIET, embeddings: { google: PROVIDERS.gemini(server, { model }) } })
  await manager.insert(Note, { id: 1, text: 'before' })
  const before = await startWith('text-embedding-004')
  server.replies.push([200, { embeddings: [{ values: [1, 0, 0, 0] }] }])
  await before.import(Note)
  await manager.insert(Note, { id: 2, text: 'after' })
  await expect(before.search(Note, 'after').semantic().keys()).rejects.toThrow(
    'Google may have shut the model down. Give another "model", and run "scout import"',
  )
  await before.close()
  const after = await startWith('gemini-embedding-001')
  await after.import(Note)
  expect(await after.search(Note, 'after').semantic().keys()).toEqual([2, 1])
  expect(errors.filter(({ message }) => !message.includes('shut the model down'))).toEqual([])
})

it('lets Ollama cut no text, and passes on what it says of a model', async () => {
  const server = await standIn()
  await expect(imported(PROVIDERS.ollama(server), ['short', 'long '.repeat(100)])).rejects.toThrow(
    /Note 2: .*Lower "passageLength"/,
  )
  await expect(call(PROVIDERS.ollama(server, { model: 'missing' }))).rejects.toThrow('try pulling it first')
  await call(ollamaEmbedding({ baseUrl: `${server.url}/api/embeddings` }), ['cats'], 'query')
  expect(server.requests.at(-1).body).toMatchObject({ input: ['search_query: cats'], dimensions: 768 })
})
