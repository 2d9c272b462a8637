import { once } from 'node:events'
import { ConfigurationError, checkOptionNames } from '@typeorm-scout/contract'
import type { QueueJob, QueueTransport } from '@typeorm-scout/sync'
import type { ConnectionOptions, Queue } from 'bullmq'

export interface BullmqQueueOptions {
  /** As BullMQ takes it, such as `{ host, port }` or `{ url }`. */
  readonly connection: ConnectionOptions
  /** The default is `scout`. Applications that share a Redis need a name each. */
  readonly name?: string
  /** Jobs that one worker runs at a time. The default is 2. */
  readonly concurrency?: number
}

// BullMQ waits for Redis without end. Workers poll the outbox too, so a job is not worth waiting long for.
const REDIS_PATIENCE_MS = 2000

/**
 * Tells workers of changes through Redis, at once instead of at their next poll.
 *
 * ```ts
 * await createScout({ dataSource, queue: bullmqQueue({ connection: { host: '127.0.0.1' } }) })
 * ```
 */
export function bullmqQueue(options: BullmqQueueOptions): QueueTransport {
  checkOptionNames('bullmqQueue', options, ['connection', 'name', 'concurrency'])
  const { connection, name = 'scout', concurrency = 2 } = options
  if (!connection)
    throw new ConfigurationError('INVALID_CONFIGURATION', 'bullmqQueue needs a connection, such as { host, port }.')
  let producer: Promise<Queue<QueueJob>> | undefined

  return {
    async push(jobs) {
      producer ??= loadBullmq().then(({ Queue }) => {
        const queue = new Queue<QueueJob>(name, {
          connection,
          defaultJobOptions: { removeOnComplete: true, removeOnFail: true },
        })
        // A push that fails says so itself.
        return queue.on('error', () => undefined)
      })
      const queue = await producer
      // One waiting job is enough to drain an index, however many writes there were.
      const isOneEnough = keepsLastJob(queue)
      const entries = jobs.map((data) => ({
        name: data.type,
        data,
        opts:
          data.type === 'drain' && isOneEnough ? { deduplication: { id: data.channel, keepLastIfActive: true } } : {},
      }))
      await patiently(queue.addBulk(entries))
    },

    async consume(handle, signal, report) {
      const { Worker } = await loadBullmq()
      const inHand = new Set<Promise<void>>()
      const run = (job: QueueJob): Promise<void> => {
        const running = handle(job).finally(() => inHand.delete(running))
        inHand.add(running)
        return running
      }
      const worker = new Worker<QueueJob>(name, ({ data }) => run(data), { connection, concurrency }).on(
        'error',
        report,
      )
      if (!signal.aborted) await once(signal, 'abort')
      const closing = worker.close()
      await Promise.allSettled(inHand)
      await patiently(closing).catch(report)
    },

    async close() {
      // If BullMQ could not be loaded, the push has reported that.
      const queue = await producer?.catch(() => undefined)
      await queue?.close()
    },
  }
}

/** Before 5.72, BullMQ drops a duplicate even while the first job runs, which would leave a write to the next poll. */
function keepsLastJob(queue: Queue<QueueJob>): boolean {
  const [major = 0, minor = 0] = String(queue.metaValues?.version).match(/\d+/g)?.map(Number) ?? []
  return major > 5 || (major === 5 && minor >= 72)
}

function patiently<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () =>
        reject(
          new Error(
            'Redis did not answer BullMQ. Check its connection. Until it is back, workers find changes by polling.',
          ),
        ),
      REDIS_PATIENCE_MS,
    )
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}

async function loadBullmq(): Promise<typeof import('bullmq')> {
  try {
    return await import('bullmq')
  } catch (cause) {
    throw new ConfigurationError('INVALID_CONFIGURATION', 'bullmqQueue needs BullMQ. Run: npm install bullmq ioredis', {
      cause,
    })
  }
}
