import {
  type Capabilities,
  COMMON_CAPABILITIES,
  type IndexDefinition,
  messageOf,
  missingIndex,
  type NearestRequest,
  type Neighbour,
  type RejectedDocument,
  RejectedDocumentsError,
  requestForAll,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  type SearchToken,
  type StoringEngine,
} from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import {
  Attribute,
  batchesOf,
  isNotFound,
  isPassing,
  Layouts,
  missingSearchKey,
  nearestOnServer,
  plainName,
  type Server,
  type ServerLimits,
  searchServer,
  serverFilters,
  spaceAmong,
  verbatimPlan,
} from '@typeorm-scout/server-kit'
import { loadLanguage } from '@typeorm-scout/text'
import { Collections } from './collections.js'
import type { Connection } from './connection.js'
import { idOf, indexMark, lineMaker } from './documents.js'
import { canFilter, compileFilter } from './filter.js'
import { indexedSymbols, isAnalysedByServer, overridesOf, type TypesenseEntity } from './overrides.js'
import type { Collection } from './queries.js'
import { canSort, curationParameters, PASSAGE } from './request.js'
import { type Layout, lackingIn } from './schema.js'
import { search } from './searcher.js'
import { putSynonyms } from './synonyms.js'
import { defaultFields, matchParameters, rankOf } from './text.js'
import { MOST_NEIGHBOURS, nearest, PARENT, parentToken, passageFields } from './vectors.js'

const BATCH_BYTES = 5 * 1024 * 1024
/** A deletion's filter is in its URL, which the server limits to 4,000 characters. A comma takes three there. */
const DELETION_BYTES = 1800
/** The server tries every combination of the words' spellings. */
const MOST_WORDS = 6

export interface EngineParts {
  readonly connection: Connection
  readonly entities: Readonly<Record<string, TypesenseEntity>>
  readonly scanLimit: number
  readonly searchKey: string | undefined
}

interface Line {
  readonly key: string
  readonly json: string
}

interface Outcome {
  readonly success: boolean
  readonly code?: number
  readonly error?: string
}

export class TypesenseEngine implements StoringEngine {
  readonly storage = 'external'
  readonly capabilities: Capabilities = {
    ...COMMON_CAPABILITIES,
    booleanMode: false,
    textRanges: false,
    otherIndexes: true,
    nativeOptions: true,
    searchTokens: true,
    vectors: MOST_NEIGHBOURS,
  }
  readonly #parts: EngineParts
  readonly #connection: Connection
  readonly #collections: Collections
  readonly #layouts = new Layouts<Layout>((index, signal) => this.#collections.layoutOf(index, signal))

  constructor(parts: EngineParts) {
    this.#parts = parts
    this.#connection = parts.connection
    this.#collections = new Collections(parts.connection)
  }

  search(index: IndexDefinition, request: SearchRequest, signal?: AbortSignal): Promise<SearchResult> {
    const own = this.#entity(index).searchParameters
    // Parameters for words and ranking have no place in a search without text, such as that of verify.
    const asked = own && request.text ? { ...request, native: { ...own, ...request.native } } : request
    return this.#reading(index, request, signal, (server) => searchServer(server, asked))
  }

  nearest(index: IndexDefinition, request: NearestRequest, signal?: AbortSignal): Promise<Neighbour[]> {
    return this.#reading(
      index,
      { ...requestForAll(index), filter: request.filter },
      signal,
      async (server, collection) => {
        const asked = await nearestOnServer(server, request)
        return asked && index.vectors ? nearest(collection, index.vectors, request.vector, asked) : []
      },
    )
  }

  async spaceOf(index: IndexDefinition): Promise<string | undefined> {
    return spaceAmong((await this.#layouts.fresh(index)).fields.map(({ name }) => name))
  }

  async #reading<T>(
    index: IndexDefinition,
    request: SearchRequest,
    signal: AbortSignal | undefined,
    read: (server: Server, collection: Collection) => Promise<T>,
  ): Promise<T> {
    const entity = this.#entity(index)
    const attempt = async (): Promise<T> => {
      const layout = await this.#layouts.fitting(index, (known) => lackingIn(known, index, request), signal)
      const name = await this.#collections.nameOf(index)
      const collection = { connection: this.#connection, name, index, entity, layout, signal }
      return read({ ...this.#limits(index), search: search.bind(undefined, collection) }, collection)
    }
    try {
      return await attempt()
    } catch (error) {
      if (!isNotFound(error)) throw error
      // A swap drops the collection that the alias led to a moment ago. An unknown field is a 404 too.
      this.#layouts.forget(index)
      return attempt()
    }
  }

  async searchToken(
    index: IndexDefinition,
    filter: Filter | undefined,
    expiresAt: Date,
  ): Promise<Omit<SearchToken, 'expiresAt'>> {
    const { searchKey } = this.#parts
    if (searchKey === undefined) throw missingSearchKey('typesense', 'TYPESENSE_SEARCH_KEY')
    const conditions = serverFilters(this.#limits(index), filter).map((part) => compileFilter(index, part))
    const token = this.#connection.scopedKey(searchKey, {
      filter_by: [`${Attribute.nulls}:=${indexMark(index)}`, ...conditions].join(' && '),
      ...curationParameters(await this.#connection.version()),
      // Older servers let a pinned hit pass any filter.
      pinned_hits: '',
      exclude_fields: Attribute.values,
      expires_at: expiresAt.getTime() / 1000,
    })
    const fields = defaultFields(index, this.#entity(index))
    const attribute = (name: string): string =>
      index.textFields.some((field) => field.name === name) ? Attribute.words(name) : name
    const parameters = {
      ...matchParameters(index),
      query_by: fields.map(({ name }) => attribute(name)).join(','),
      query_by_weights: fields.map(({ weight }) => rankOf(weight, fields)).join(','),
      num_typos: fields.map(({ name }) => (index.rules.typos?.exceptFields.includes(name) === false ? 2 : 0)).join(','),
    }
    return { token, index: plainName(index.name), parameters }
  }

  async upsert(index: IndexDefinition, documents: readonly SearchDocument[]): Promise<void> {
    const layout = await this.#layouts.fresh(index)
    const lineOf = lineMaker(index, this.#entity(index), layout, await loadLanguage(index.language))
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
    for (const batch of batchesOf(lines, BATCH_BYTES, ({ json }) => json))
      rejected.push(...(await this.#existing(index, this.#import(layout.name, batch))))
    if (index.vectors) await this.#trim(index, layout.name, documents)
    if (rejected.length > 0) throw new RejectedDocumentsError(index.entity, rejected)
  }

  async remove(index: IndexDefinition, keys: readonly string[]): Promise<void> {
    const { name } = await this.#layouts.fresh(index)
    const ids = keys.map(idOf)
    await (index.vectors
      ? this.#delete(index, name, `${PARENT}:=`, ids.map(parentToken))
      : this.#delete(index, name, 'id:', ids))
  }

  /** Deletes the passages that a text no longer has. */
  async #trim(index: IndexDefinition, collection: string, documents: readonly SearchDocument[]): Promise<void> {
    const countOf = ({ vectors }: SearchDocument): number => vectors?.length || 1
    for (const count of new Set(documents.map(countOf))) {
      const parents = documents
        .filter((document) => countOf(document) === count)
        .map(({ key }) => parentToken(idOf(key)))
      await this.#delete(index, collection, `${PASSAGE}:>=${count} && ${PARENT}:=`, parents)
    }
  }

  async #delete(
    index: IndexDefinition,
    collection: string,
    condition: string,
    values: readonly string[],
  ): Promise<void> {
    for (const batch of batchesOf(values, DELETION_BYTES, (value) => value)) {
      const query = { filter_by: `${condition}[${batch.join(',')}]` }
      await this.#existing(index, this.#connection.send('delete', `/collections/${collection}/documents`, { query }))
    }
  }

  createIndex(index: IndexDefinition): Promise<void> {
    return this.#collections.create(index, this.#entity(index))
  }

  async updateSettings(index: IndexDefinition): Promise<void> {
    await putSynonyms(this.#connection, index, await this.#layouts.fresh(index))
  }

  deleteIndex(index: IndexDefinition): Promise<void> {
    this.#layouts.forget(index)
    return this.#collections.delete(index)
  }

  async replaceIndex(index: IndexDefinition, replacement: IndexDefinition): Promise<void> {
    await this.#collections.swap(index, replacement)
    this.#layouts.forget(index)
  }

  #entity(index: IndexDefinition): TypesenseEntity {
    return index.vectors ? {} : overridesOf(this.#parts.entities, index)
  }

  #limits(index: IndexDefinition): ServerLimits {
    const entity = this.#entity(index)
    return {
      name: 'Typesense',
      index,
      scanLimit: this.#parts.scanLimit,
      wordsThatFit: () => MOST_WORDS,
      canFilter: (filter, taken) => canFilter(index, filter, taken),
      canSort: (sort) => canSort(index, sort),
      ...(isAnalysedByServer(entity) && { replan: (plan, text) => verbatimPlan(plan, text, indexedSymbols(entity)) }),
    }
  }

  #existing<T>(index: IndexDefinition, work: Promise<T>): Promise<T> {
    return work.catch((error: unknown) => Promise.reject(isNotFound(error) ? missingIndex(index.name) : error))
  }

  /** The server answers 200, with a line for each document. */
  async #import(collection: string, batch: readonly Line[]): Promise<RejectedDocument[]> {
    const rejected: RejectedDocument[] = []
    for (let waiting = batch, failures = 1; waiting.length > 0; failures++) {
      const call = { query: { action: 'upsert' }, body: waiting.map(({ json }) => json).join('\n') }
      const reply = await this.#connection.send<string>('post', `/collections/${collection}/documents/import`, call)
      const outcomes = reply.split('\n').map((line): Outcome => (line ? JSON.parse(line) : { success: false }))
      const failed = waiting.flatMap((line, place) => {
        const { success, code = 500, error = 'no answer for a document' } = outcomes[place] ?? {}
        return success ? [] : { ...line, status: code, reason: this.#connection.hidden(error) }
      })
      rejected.push(...failed.filter(({ status }) => !isPassing(status)).map(({ key, reason }) => ({ key, reason })))
      const passing = failed.filter(({ status }) => isPassing(status))
      if (passing[0] && !(await this.#connection.backOff(failures)))
        throw this.#connection.refusal({ status: passing[0].status, said: passing[0].reason })
      waiting = passing
    }
    return rejected
  }
}
