import { type IndexDefinition, missingIndex, type RejectedDocument } from '@typeorm-scout/contract'
import {
  type Entry,
  type FailedEntry,
  isPassing,
  putInBatches,
  putWithRetries,
  throwIfRejected,
  type Writer,
} from '@typeorm-scout/server-kit'
import { loadLanguage } from '@typeorm-scout/text'
import { type Connection, describeError, type ServerError } from './connection.js'
import { deleting, indexing } from './documents.js'
import { aliasOf, type Layout } from './schema.js'

interface BulkReply {
  readonly items: readonly Readonly<Record<string, { readonly status: number; readonly error?: ServerError }>>[]
}

const BULK_BYTES = 5 * 1024 * 1024

export function writerOn(connection: Connection): Writer<Layout> {
  async function bulk({ name, liveName }: IndexDefinition, entries: readonly Entry[]): Promise<FailedEntry[]> {
    const { items } = await connection.send<BulkReply>({
      method: 'POST',
      path: `/${aliasOf(name)}/_bulk`,
      // require_alias keeps the server from making up an index. Nobody searches a replacement before its swap.
      querystring: { require_alias: true, refresh: name === liveName, filter_path: 'items.*.status,items.*.error' },
      bulkBody: entries.map(({ json }) => json).join(''),
    })
    const failed = entries.flatMap((entry, place) => {
      const [item] = Object.values(items[place] ?? {})
      return item && !item.error ? [] : { ...entry, status: item?.status ?? 500, reason: describeError(item?.error) }
    })
    if (failed.some(({ status }) => status === 404)) throw missingIndex(name)
    // A blocked index is no fault of the documents.
    const fatal = failed.find(({ status }) => status !== 400 && !isPassing(status))
    if (fatal) throw connection.refusal({ status: fatal.status, said: fatal.reason })
    return failed
  }

  const write = (index: IndexDefinition, entries: readonly Entry[]): Promise<RejectedDocument[]> =>
    putInBatches(entries, BULK_BYTES, (batch) => putWithRetries(connection, batch, (waiting) => bulk(index, waiting)))

  return {
    async upsert(index, documents) {
      const language = await loadLanguage(index.language)
      const entries = documents.map((document) => indexing(index, language, document))
      return write(index, entries)
    },
    remove: async (index, keys) => throwIfRejected(index, await write(index, keys.map(deleting))),
  }
}
