import { type IndexDefinition, isReplacement, missingIndex } from '@typeorm-scout/contract'
import { Attribute, foreignIndex, ifFound, type Json, plainName } from '@typeorm-scout/server-kit'
import type { IndexSettings } from 'algoliasearch'
import type { Connection } from './connection.js'
import {
  type AlgoliaSettings,
  type Layout,
  type Replica,
  replicaName,
  replicaSettings,
  serverSettings,
  synonymsOf,
} from './schema.js'

export interface Customization {
  settingsOf(index: IndexDefinition): AlgoliaSettings
  replicasOf(index: IndexDefinition): readonly Replica[]
}

interface Found {
  /** Unset for an index that Scout has not given its settings. */
  readonly layout: Layout | undefined
  readonly replicas: readonly string[]
}

/** Makes, configures, swaps and deletes indexes, with their replicas. */
export class Indexes {
  readonly #connection: Connection
  readonly #own: Customization

  constructor(connection: Connection, own: Customization) {
    this.#connection = connection
    this.#own = own
  }

  async layoutOf(index: IndexDefinition, signal?: AbortSignal): Promise<Layout> {
    const layout = (await this.#find(index, signal))?.layout
    if (layout) return layout
    throw missingIndex(index.name)
  }

  async create(index: IndexDefinition): Promise<void> {
    const found = await this.#find(index)
    if (found?.layout) return
    if (found && (await this.#isForeign(index))) throw foreignIndex('Algolia', plainName(index.name))
    await this.configure(index)
  }

  /** A replica is named in `userData` last, since searches use it from then on. */
  async configure(index: IndexDefinition): Promise<void> {
    const indexName = plainName(index.name)
    const found = await this.#find(index)
    // An index with replicas cannot be moved.
    const replicas = isReplacement(index) ? [] : this.#own.replicasOf(index)
    const names = replicas.map((replica) => replicaName(index, replica))
    const [ours, theirs] = ownAndOthers(index, found)
    const ready = names.filter((name) => found?.layout?.replicas.includes(name))
    const own = this.#own.settingsOf(index)
    const settings = serverSettings(index, own, ready)
    const hasReplicas = names.length + ours.length > 0
    await this.#set(indexName, { ...settings, ...(hasReplicas && { replicas: [...theirs, ...names] }) })
    for (const replica of replicas)
      await this.#set(replicaName(index, replica), replicaSettings(index, settings, replica))
    const synonymHit = synonymsOf(index)
    // With none in the decorator, those of the dashboard stay.
    if (synonymHit.length > 0) {
      const request = { indexName, synonymHit, replaceExistingSynonyms: true, forwardToReplicas: true }
      await this.#connection.perform(indexName, (client) => client.saveSynonyms(request))
    } else if (found?.layout?.hasSynonyms) {
      await this.#connection.perform(indexName, (client) =>
        client.clearSynonyms({ indexName, forwardToReplicas: true }),
      )
    }
    if (ready.length < names.length)
      await this.#set(indexName, { userData: serverSettings(index, own, names).userData })
    for (const name of ours.filter((each) => !names.includes(each))) await this.#drop(name)
  }

  async delete(index: IndexDefinition): Promise<void> {
    const found = await this.#find(index)
    if (!found || (!found.layout && (await this.#isForeign(index)))) return
    // A replica can be deleted once its primary is gone.
    for (const name of [plainName(index.name), ...ownAndOthers(index, found)[0]]) await this.#drop(name)
  }

  async swap(index: IndexDefinition, replacement: IndexDefinition): Promise<void> {
    const [destination, source] = [plainName(index.name), plainName(replacement.name)]
    await this.layoutOf(replacement)
    const live = await this.#find(index)
    if (live) {
      // A move would otherwise lose what was set up in the dashboard.
      const keepsSynonyms = index.rules.synonyms.length === 0 && !live.layout?.hasSynonyms
      const scope = ['rules' as const, ...(keepsSynonyms ? ['synonyms' as const] : [])]
      const operationIndexParams = { operation: 'copy' as const, destination: source, scope }
      await this.#connection.perform(source, (client) =>
        client.operationIndex({ indexName: destination, operationIndexParams }),
      )
    }
    await this.#connection.perform(source, (client) =>
      client.operationIndex({ indexName: source, operationIndexParams: { operation: 'move', destination } }),
    )
    if (this.#own.replicasOf(index).length + ownAndOthers(index, live)[0].length > 0) await this.configure(index)
  }

  async #find({ name }: IndexDefinition, signal?: AbortSignal): Promise<Found | undefined> {
    const settings = await ifFound(
      this.#connection.send((client) => client.getSettings({ indexName: plainName(name) }), signal),
    )
    const { scout } = Object(settings?.userData) as { scout?: Layout }
    return settings && { layout: scout, replicas: settings.replicas ?? [] }
  }

  /** A write that came just after a deletion makes an index without settings too, but with Scout's records. */
  async #isForeign({ name }: IndexDefinition): Promise<boolean> {
    const searchParams = { hitsPerPage: 1, attributesToRetrieve: [Attribute.key], analytics: false }
    const { hits } = await this.#connection.send((client) =>
      client.searchSingleIndex<Json>({ indexName: plainName(name), searchParams }),
    )
    return hits.some((hit) => !(Attribute.key in hit))
  }

  #set(indexName: string, indexSettings: IndexSettings): Promise<void> {
    return this.#connection.perform(indexName, (client) => client.setSettings({ indexName, indexSettings }))
  }

  #drop(indexName: string): Promise<void> {
    return this.#connection.perform(indexName, (client) => client.deleteIndex({ indexName }))
  }
}

function ownAndOthers({ name }: IndexDefinition, found: Found | undefined): [own: string[], others: string[]] {
  const isOwn = (replica: string): boolean => replica.startsWith(`${plainName(name)}--`)
  const replicas = found?.replicas ?? []
  return [replicas.filter(isOwn), replicas.filter((replica) => !isOwn(replica))]
}
