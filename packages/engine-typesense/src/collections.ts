import { type IndexDefinition, isReplacement, missingIndex } from '@typeorm-scout/contract'
import { foreignIndex, ifFound, plainName, Refusal } from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import type { TypesenseEntity } from './overrides.js'
import { collectionSchema, type Layout } from './schema.js'
import { putSynonyms, SETS_SINCE } from './synonyms.js'

/**
 * An index's name is an alias of one of two collections, and its replacement is the other. So a swap
 * is one request, and a process that dies at any point leaves nothing that the next cannot find.
 */
export class Collections {
  readonly #connection: Connection

  constructor(connection: Connection) {
    this.#connection = connection
  }

  /** The name under which the server reads and writes an index. */
  async nameOf(index: IndexDefinition): Promise<string> {
    return isReplacement(index) ? (await this.#slots(index)).spare : plainName(index.name)
  }

  async layoutOf(index: IndexDefinition, signal?: AbortSignal): Promise<Layout> {
    const layout = await this.#read(await this.nameOf(index), signal)
    if (!layout) throw missingIndex(index.name)
    if (!/--[ab]$/.test(layout.name)) throw foreignIndex('Typesense', plainName(index.name))
    return { ...layout, version: await this.#connection.version(signal) }
  }

  async create(index: IndexDefinition, entity: TypesenseEntity): Promise<void> {
    const alias = plainName(index.liveName)
    const { live, spare } = await this.#slots(index)
    const name = isReplacement(index) ? spare : live
    const found = await this.#read(isReplacement(index) ? name : alias)
    if (found?.name === name) return
    if (found) throw foreignIndex('Typesense', alias)
    const version = await this.#connection.version()
    try {
      await this.#connection.send('post', '/collections', { body: collectionSchema(name, index, entity, version) })
    } catch (error) {
      // Another process was quicker.
      if (!(error instanceof Refusal && error.status === 409)) throw error
    }
    if (index.rules.synonyms.length > 0) await putSynonyms(this.#connection, index, { name, version, fields: [] })
    if (!isReplacement(index)) await this.#point(alias, name)
  }

  async delete(index: IndexDefinition): Promise<void> {
    const { live, spare, target } = await this.#slots(index)
    if (isReplacement(index)) return this.#drop(spare)
    await this.#drop(live)
    if (target === live) await ifFound(this.#connection.send('delete', `/aliases/${plainName(index.name)}`))
  }

  async swap(index: IndexDefinition, replacement: IndexDefinition): Promise<void> {
    const { name } = await this.layoutOf(replacement)
    const { live } = await this.#slots(index)
    await this.#point(plainName(index.name), name)
    await this.#drop(live)
  }

  async #slots({ liveName }: IndexDefinition): Promise<{ live: string; spare: string; target: string | undefined }> {
    const alias = plainName(liveName)
    const reply = await ifFound(this.#connection.send<{ collection_name: string }>('get', `/aliases/${alias}`))
    const target = reply?.collection_name
    const [a, b] = [`${alias}--a`, `${alias}--b`]
    return target === b ? { live: b, spare: a, target } : { live: a, spare: b, target }
  }

  #read(name: string, signal?: AbortSignal): Promise<Omit<Layout, 'version'> | undefined> {
    return ifFound(this.#connection.send<Layout>('get', `/collections/${name}`, { signal }))
  }

  async #point(alias: string, collection: string): Promise<void> {
    await this.#connection.send('put', `/aliases/${alias}`, { body: { collection_name: collection } })
  }

  async #drop(name: string): Promise<void> {
    const dropped = await ifFound(this.#connection.send('delete', `/collections/${name}`))
    if (dropped && (await this.#connection.version()) >= SETS_SINCE)
      await ifFound(this.#connection.send('delete', `/synonym_sets/${name}`))
  }
}
