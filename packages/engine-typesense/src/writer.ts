import {
  type IndexDefinition,
  messageOf,
  missingIndex,
  type RejectedDocument,
  type SearchDocument,
} from '@typeorm-scout/contract'
import {
  batchesOf,
  type Entry,
  type FailedEntry,
  isNotFound,
  putInBatches,
  putWithRetries,
  type Writer,
} from '@typeorm-scout/server-kit'
import { loadLanguage } from '@typeorm-scout/text'
import type { Connection } from './connection.js'
import { idOf, lineMaker } from './documents.js'
import { type Entities, overridesOf } from './overrides/overrides.js'
import { PARENT, PASSAGE, parentToken, passageFields } from './passages/passages.js'
import type { Layout } from './schema.js'

const BATCH_BYTES = 5 * 1024 * 1024
/** A deletion's filter is in its URL, which the server limits to 4,000 characters. A comma takes three there. */
const DELETION_BYTES = 1800

interface Outcome {
  readonly success: boolean
  readonly code?: number
  readonly error?: string
}

export function writerOn(connection: Connection, entities: Entities | undefined): Writer<Layout> {
  /** The server answers 200, with a line for each document. */
  async function importLines({ name }: Layout, lines: readonly Entry[]): Promise<FailedEntry[]> {
    const call = { query: { action: 'upsert' }, body: lines.map(({ json }) => json).join('\n') }
    const reply = await connection.send<string>('post', `/collections/${name}/documents/import`, call)
    const outcomes = reply.split('\n').map((line): Outcome => (line ? JSON.parse(line) : { success: false }))
    return lines.flatMap((line, place) => {
      const { success, code = 500, error = 'no answer for a document' } = outcomes[place] ?? {}
      return success ? [] : { ...line, status: code, reason: connection.hidden(error) }
    })
  }

  async function deleteAmong({ name }: Layout, condition: string, values: readonly string[]): Promise<void> {
    for (const batch of batchesOf(values, DELETION_BYTES, (value) => value)) {
      const query = { filter_by: `${condition}[${batch.join(',')}]` }
      await connection.send('delete', `/collections/${name}/documents`, { query })
    }
  }

  /** Deletes the passages that a text no longer has. */
  async function trim(layout: Layout, documents: readonly SearchDocument[]): Promise<void> {
    const countOf = ({ vectors }: SearchDocument): number => vectors?.length || 1
    for (const count of new Set(documents.map(countOf))) {
      const ids = documents.filter((document) => countOf(document) === count).map(({ key }) => idOf(key))
      await deleteAmong(layout, `${PASSAGE}:>=${count} && ${PARENT}:=`, ids.map(parentToken))
    }
  }

  return {
    async upsert(index, documents, readLayout) {
      const layout = await readLayout()
      const lineOf = lineMaker(index, overridesOf(entities, index), layout, await loadLanguage(index.language))
      const rejected: RejectedDocument[] = []
      const lines = documents.flatMap((document) => {
        try {
          const parts = index.vectors ? passageFields(index.vectors, idOf(document.key), document) : [undefined]
          return parts.map((more) => ({ key: document.key, json: lineOf(document, more) }))
        } catch (error) {
          rejected.push({ key: document.key, reason: messageOf(error) })
          return []
        }
      })
      const put = (batch: readonly Entry[]): Promise<RejectedDocument[]> =>
        putWithRetries(connection, batch, (waiting) => importLines(layout, waiting))
      const refused = await existing(index, putInBatches(lines, BATCH_BYTES, put))
      if (index.vectors) await existing(index, trim(layout, documents))
      return [...rejected, ...refused]
    },
    async remove(index, keys, readLayout) {
      const ids = keys.map(idOf)
      const [condition, values] = index.vectors ? [`${PARENT}:=`, ids.map(parentToken)] : ['id:', ids]
      await existing(index, deleteAmong(await readLayout(), condition, values))
    },
  }
}

function existing<T>(index: IndexDefinition, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => Promise.reject(isNotFound(error) ? missingIndex(index.name) : error))
}
