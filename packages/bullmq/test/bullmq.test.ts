import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { databaseKinds, serverUrl } from '@typeorm-scout/test-servers'
import { Queue } from 'bullmq'
import { describe, expect, it, onTestFinished } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { insertMany, openDatabase, QUIET, range } from '../../core/test/support/setup.js'
import { bullmqQueue } from '../src/index.js'

const WAIT = { timeout: 30_000 }

async function application(kind, connection, rows = 0) {
  const Note = noteSchema()
  const context = await openDatabase(kind, [Note])
  await insertMany(
    context.manager,
    Note,
    range(1, rows).map((id) => ({ id, text: 'old' })),
  )
  const name = randomUUID()
  const startWith = async (options) => context.start({ ...QUIET, queue: bullmqQueue({ connection, name }), ...options })
  const startWorker = async (options = {}) => {
    const worker = await startWith({ dataSource: await context.connect(), ...options })
    const indexed = []
    worker.on('indexed', ({ keys }) => indexed.push(...keys))
    return { worker, indexed, working: worker.work() }
  }
  return { ...context, Note, name, scout: await startWith({}), startWorker }
}

describe.runIf(serverUrl('redis'))('BullMQ on Redis', () => {
  const connection = { url: serverUrl('redis') }
  const redisQueue = (name) => {
    const queue = new Queue(name, { connection })
    onTestFinished(() => queue.close())
    return queue
  }

  it.each(databaseKinds())('wakes a worker that never polls, for each write on %s', async (kind) => {
    const { scout, manager, Note, startWorker, expectErrors } = await application(kind, connection)
    const errors = expectErrors()
    const { worker, working } = await startWorker()
    for (const id of range(1, 5)) {
      await manager.insert(Note, { id, text: 'new' })
      await expect.poll(() => scout.search(Note, 'new').count(), WAIT).toBe(id)
    }
    await worker.close()
    await working
    expect(errors).toEqual([])
  })

  it('keeps one waiting job for many writes', async () => {
    const { scout, manager, Note, name } = await application('sqlite', connection)
    for (const id of range(1, 3)) {
      await manager.insert(Note, { id, text: 'new' })
      await new Promise((resolve) => setTimeout(resolve, 80))
    }
    await scout.close()
    expect((await redisQueue(name).getWaiting()).map(({ data }) => data)).toEqual([
      { type: 'drain', channel: 'index:notes' },
    ])
  })

  it('queues an import as a job for each key range, and workers import each range once', async () => {
    const { scout, Note, name, startWorker } = await application(databaseKinds().at(-1), connection, 950)
    expect(await scout.queueImport(Note, { fresh: true, chunkSize: 50 })).toBe(20)
    expect(await redisQueue(name).getWaitingCount()).toBe(20)
    const workers = await Promise.all([startWorker(), startWorker()])
    await expect.poll(async () => (await scout.status())[0], WAIT).toMatchObject({ state: 'ready', documents: 950 })
    expect(workers.flatMap(({ indexed }) => indexed).sort((a, b) => a - b)).toEqual(range(1, 950))
  })
})

describe('BullMQ without Redis', () => {
  it('fails no write, reports it, and leaves the changes to polling', async () => {
    // A stand-in for a Redis that is down: it hangs up on every client.
    const broken = createServer((socket) => socket.destroy()).listen(0, '127.0.0.1')
    await once(broken, 'listening')
    onTestFinished(() => broken.close())
    const { scout, manager, Note, startWorker, expectErrors } = await application('sqlite', {
      host: '127.0.0.1',
      port: broken.address().port,
    })
    const errors = expectErrors()
    const { worker, working } = await startWorker({ pollInterval: 20 })
    await manager.insert(Note, { id: 1, text: 'first' })
    await expect.poll(() => scout.search(Note).count(), WAIT).toBe(1)
    await worker.close()
    await working
    await manager.insert(Note, { id: 2, text: 'second' })
    errors.length = 0
    await scout.close()
    expect(errors.map(({ message }) => message)).toContainEqual(expect.stringContaining('Redis did not answer'))
  })

  it('needs a connection', () => {
    expect(() => bullmqQueue({})).toThrow('needs a connection')
  })
})
