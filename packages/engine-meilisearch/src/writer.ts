import { chunksOf, type IndexDefinition, type RejectedDocument } from '@typeorm-scout/contract'
import { type Entry, putInBatches, type Writer } from '@typeorm-scout/server-kit'
import { loadLanguage } from '@typeorm-scout/text'
import { type Connection, FailedTask } from './connection.js'
import { idOf, recordOf } from './documents.js'
import { ID, type Layout, pathOf } from './schema.js'

/** Well under the server's default of 100 MB. */
const BATCH_BYTES = 10 * 1024 * 1024
const DELETED_AT_ONCE = 50_000

export function writerOn(connection: Connection): Writer<Layout> {
  /** One bad document fails its whole task, so such a batch is halved until that one is found. */
  async function put(index: IndexDefinition, batch: readonly Entry[]): Promise<RejectedDocument[]> {
    try {
      const body = `[${batch.map(({ json }) => json).join(',')}]`
      await connection.perform('post', `${pathOf(index)}/documents?primaryKey=${ID}`, body)
      return []
    } catch (error) {
      if (!(error instanceof FailedTask && /document|vectors/.test(error.reason ?? ''))) throw error
      if (batch.length === 1) return batch.map(({ key }) => ({ key, reason: error.message }))
      const [first = [], second = []] = chunksOf(batch, Math.ceil(batch.length / 2))
      return [...(await put(index, first)), ...(await put(index, second))]
    }
  }

  return {
    async upsert(index, documents, readLayout) {
      const language = await loadLanguage(index.language)
      const records = documents.map((document) => recordOf(index, language, document))
      const entries = records.filter((record) => 'json' in record)
      await readLayout()
      const rejected = await putInBatches(entries, BATCH_BYTES, (batch) => put(index, batch))
      return [...records.filter((record) => 'reason' in record), ...rejected]
    },
    async remove(index, keys, readLayout) {
      await readLayout()
      for (const ids of chunksOf(keys.map(idOf), DELETED_AT_ONCE))
        await connection.perform('post', `${pathOf(index)}/documents/delete-batch`, ids)
    },
  }
}
