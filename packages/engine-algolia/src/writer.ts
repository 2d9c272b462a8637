import { chunksOf, type IndexDefinition, type RejectedDocument } from '@typeorm-scout/contract'
import { type Entry, type Json, plainName, putInBatches, Refusal, type Writer } from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import { idOf, recordOf } from './documents.js'
import type { Layout } from './schema.js'

/** What Algolia recommends. */
const BATCH_BYTES = 10_000_000
const DELETED_AT_ONCE = 10_000

interface Write extends Entry {
  readonly body: Json
}

export function writerOn(connection: Connection): Writer<Layout> {
  function send({ name }: IndexDefinition, action: 'updateObject' | 'deleteObject', bodies: Json[]): Promise<void> {
    const indexName = plainName(name)
    const requests = bodies.map((body) => ({ action, body }))
    return connection.perform(indexName, (client) => client.batch({ indexName, batchWriteParams: { requests } }))
  }

  /** The service refuses a whole batch for one record, and names that one. */
  async function put(index: IndexDefinition, batch: readonly Write[]): Promise<RejectedDocument[]> {
    const rejected: RejectedDocument[] = []
    for (let left = batch; left.length > 0; ) {
      const bodies = left.map(({ body }) => body)
      try {
        await send(index, 'updateObject', bodies)
        break
      } catch (error) {
        if (!(error instanceof Refusal && error.status === 400)) throw error
        const [, id] = error.message.match(/objectID[=: ]+"?([\w-]+)/) ?? []
        const [, position] = error.message.match(/position (\d+)/) ?? []
        const culprit = left.find(({ body }) => body.objectID === id) ?? left[Number(position)]
        if (!culprit) throw error
        rejected.push({ key: culprit.key, reason: error.message })
        left = left.filter((entry) => entry !== culprit)
      }
    }
    return rejected
  }

  return {
    async upsert(index, documents, readLayout) {
      await readLayout()
      const writes = documents.map((document) => {
        const body = recordOf(index, document)
        return { key: document.key, body, json: JSON.stringify(body) }
      })
      return putInBatches(writes, BATCH_BYTES, (batch) => put(index, batch))
    },
    async remove(index, keys, readLayout) {
      await readLayout()
      const bodies = keys.map((key) => ({ objectID: idOf(key) }))
      for (const batch of chunksOf(bodies, DELETED_AT_ONCE)) await send(index, 'deleteObject', batch)
    },
  }
}
