import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { inspect } from 'node:util'
import { Client } from '@opensearch-project/opensearch'
import { documentedSlips, hasOpensearch, startOpensearch, TestDatabase } from '@typeorm-scout/test-servers'
import { describeEngine } from '@typeorm-scout/testing'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { ownerScenarios } from '../../core/test/support/owner-scenarios.js'
import { insertMany, openDatabase, QUIET, range } from '../../core/test/support/setup.js'
import { opensearchEngine } from '../src/index.js'
import { asElasticsearch } from '../src/opensearch-client.js'

const server = hasOpensearch() ? await startOpensearch() : undefined
const url = server?.url
afterAll(() => server?.stop())

const DEFINITION = { fields: ['text'], filterable: ['stars', 'text'], sortable: ['stars'] }

async function notes(rows, { engine = {}, definition = DEFINITION, columns = {}, ...options } = {}) {
  const Note = noteSchema(definition, columns)
  const context = await openDatabase('sqlite', [Note])
  await insertMany(context.manager, Note, rows)
  const prefix = `t${randomBytes(4).toString('hex')}_`
  const settings = {
    ...QUIET,
    prefix,
    env: { SCOUT_DRIVER: 'opensearch', OPENSEARCH_URL: url },
    drivers: { opensearch: opensearchEngine({ replicas: 0, ...engine }) },
    ...options,
  }
  const scout = await context.start(settings)
  const indexes = async () => Object.keys(await (await fetch(`${url}/${prefix}*`)).json())
  onTestFinished(async () => {
    await scout.close()
    for (const name of await indexes()) await fetch(`${url}/${name}`, { method: 'DELETE' })
  })
  return { ...context, Note, scout, settings, indexes, alias: `${prefix}notes` }
}

describe.runIf(server)('on a real server', async () => {
  const database = await TestDatabase.create('sqlite')
  afterAll(() => database.drop())
  ownerScenarios(notes)
  describeEngine('opensearch', {
    driver: opensearchEngine({ url, replicas: 0 }),
    dataSource: (entities) => database.open({ entities }),
    runner: { describe, it, afterAll },
    forgives: documentedSlips('elasticsearch'),
  })

  it('reads past 10,000 matches across shards with a client of its own, and closes its point in time', async () => {
    const client = new Client({ node: url })
    onTestFinished(() => client.close())
    const rows = range(1, 10_500).map((id) => ({ id, text: 'row', stars: id % 3 }))
    const { scout, Note } = await notes(rows, { engine: { client, shards: 2 } })
    await scout.import(Note, { chunkSize: 5000 })
    const byStars = rows.toSorted((a, b) => a.stars - b.stars).map(({ id }) => id)
    expect(await scout.search(Note).orderBy('stars').take(11_000).keys()).toEqual(byStars)
    expect(new Set(await scout.search(Note, 'row').take(11_000).keys()).size).toBe(10_500)
    expect((await (await fetch(`${url}/_search/point_in_time/_all`)).json()).pits).toEqual([])
  })

  it('refuses a field that is inside another, and names both', async () => {
    const toSearchableArray = (note) => ({ text: note.text, 'text.short': note.text })
    await expect(notes([], { definition: { fields: ['text', 'text.short'], toSearchableArray } })).rejects.toThrow(
      'OpenSearch cannot index both "text" and "text.short" of Note',
    )
  })
})

describe('against a stand-in', () => {
  async function standIn(answer): Promise<string> {
    const listening = createServer(answer).listen(0, '127.0.0.1')
    await once(listening, 'listening')
    onTestFinished(() => void listening.close().closeAllConnections())
    return `http://127.0.0.1:${listening.address().port}`
  }
  const start = async (env) =>
    (await openDatabase('sqlite', [noteSchema()])).start({ env: { SCOUT_DRIVER: 'opensearch', ...env } })
  const search = { method: 'POST', path: '/notes/_search', querystring: { size: 1 }, body: { from: 2 } }

  it('signs in, and names the variables but never the password when it is refused', async () => {
    const sent = new Set()
    const OPENSEARCH_URL = await standIn((request, response) => {
      sent.add(request.headers.authorization)
      response.writeHead(401, { 'content-type': 'application/json' })
      response.end(JSON.stringify({ error: { type: 'security_exception', reason: 'hunter22 is wrong' } }))
    })
    const error = await start({ OPENSEARCH_URL, OPENSEARCH_USERNAME: 'ada', OPENSEARCH_PASSWORD: 'hunter22' }).catch(
      (failure) => failure,
    )
    expect(error.message).toMatch(/^OpenSearch answered 401.*Check OPENSEARCH_USERNAME and OPENSEARCH_PASSWORD/)
    expect(inspect(error, { depth: null })).not.toContain('hunter22')
    expect([...sent]).toEqual([`Basic ${btoa('ada:hunter22')}`])
    await expect(start({ OPENSEARCH_URL, OPENSEARCH_USERNAME: 'ada' })).rejects.toThrow('Set both, or neither')
  })

  it('closes a request that is aborted, and leaves the call as it was for a retry', async () => {
    const controller = new AbortController()
    let closed = false
    const node = await standIn((_, response) => {
      response.on('close', () => (closed = true))
      controller.abort()
    })
    const client = asElasticsearch(new Client({ node }))
    onTestFinished(() => client.close())
    const call = structuredClone(search)
    await expect(client.transport.request(call, { signal: controller.signal })).rejects.toThrow('Request aborted')
    await expect.poll(() => closed, { timeout: 5000 }).toBe(true)
    expect(call).toEqual(search)
  })
})
