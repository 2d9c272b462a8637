import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { external } from '../../core/test/support/setup.js'
import { fastifyHandler, nodeHandler } from '../src/index.js'
import { shop } from './shop.js'

const SERVERS = {
  'node:http': (handler) => createServer(nodeHandler(handler)),
  Express: (handler) => createServer(express().use('/search', nodeHandler(handler))),
  'Express, after its JSON parser': (handler) =>
    createServer(express().use(express.json()).use('/search', nodeHandler(handler))),
  Fastify: async (handler) => (await Fastify().all('/search/*', fastifyHandler(handler)).ready()).server,
  Hono: (handler) =>
    createServer(
      getRequestListener(new Hono().all('/search/*', (c) => handler(c.req.raw)).fetch, {
        overrideGlobalObjects: false,
      }),
    ),
}

describe.each(Object.keys(SERVERS))('in %s', (name) => {
  async function serve() {
    const { engine, options } = external()
    const { handler, errors } = await shop(options)
    const server = (await SERVERS[name](handler)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => {
      server.closeAllConnections()
      server.close()
    })
    const headers = { 'x-tenant': '1', 'content-type': 'application/json' }
    const send = (path, init = {}) =>
      fetch(`http://127.0.0.1:${server.address().port}/search/${path}`, { headers, ...init })
    return { send, engine, errors }
  }

  it('answers, refuses, and limits a body', async () => {
    const { send } = await serve()
    const found = await send('products?q=desk')
    expect([found.headers.get('content-type'), (await found.json()).total]).toEqual([
      'application/json; charset=utf-8',
      1,
    ])
    const post = (query) =>
      send('instantsearch', {
        method: 'POST',
        body: JSON.stringify({ requests: [{ indexName: 'products', params: { query } }] }),
      })
    expect((await (await post('chäir')).json()).results[0].nbHits).toBe(1)
    expect((await send('products', { headers: {} })).status).toBe(401)
    const large = await post('x'.repeat(70_000))
    expect([large.status, (await large.json()).error.code]).toEqual([413, 'LIMIT_EXCEEDED'])
  })

  it.each(['GET', 'POST'])('aborts the search of a %s whose client has gone', async (method) => {
    const { send, engine, errors } = await serve()
    const signals = []
    vi.spyOn(engine, 'search').mockImplementation((_index, _request, signal) => new Promise(() => signals.push(signal)))
    const client = new AbortController()
    const body = method === 'POST' ? JSON.stringify({ requests: [{ indexName: 'products' }] }) : undefined
    const sent = send(body ? 'instantsearch' : 'products', { method, body, signal: client.signal }).catch(
      ({ name }) => name,
    )
    await expect.poll(() => signals.map(({ aborted }) => aborted)).toEqual([false])
    client.abort()
    await expect.poll(() => signals[0].aborted).toBe(true)
    expect([await sent, errors]).toEqual(['AbortError', []])
  })
})
