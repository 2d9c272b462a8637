import { type IndexDefinition, isReplacement } from '@typeorm-scout/contract'
import { Attribute, type Indexes, ifFound, type Json, plainName } from '@typeorm-scout/server-kit'
import type { IndexSettings } from 'algoliasearch'
import type { Connection } from './connection.js'
import { isOwnReplica, type ReplicaOrders, replicaName, replicaSettings, replicasOf } from './replicas/replicas.js'
import { type Customize, isRanked, type Layout, ownSettings, serverSettings, synonymsOf } from './schema.js'

export interface IndexOptions {
  readonly replicas?: ReplicaOrders | undefined
  readonly customize?: Customize | undefined
}

interface Stored {
  /** Unset for an index that Scout has not given its settings. */
  readonly layout: Layout | undefined
  readonly userData: Json & { readonly scoutOwner?: string }
  readonly ownReplicas: readonly string[]
  readonly otherReplicas: readonly string[]
}

export function indexesOn(connection: Connection, options: IndexOptions): Indexes<Layout> {
  const set = (indexName: string, indexSettings: IndexSettings): Promise<void> =>
    connection.perform(indexName, (client) => client.setSettings({ indexName, indexSettings }))
  const drop = (indexName: string): Promise<void> =>
    connection.perform(indexName, (client) => client.deleteIndex({ indexName }))

  async function read(index: IndexDefinition, signal?: AbortSignal): Promise<Stored | undefined> {
    const indexName = plainName(index.name)
    const settings = await ifFound(connection.send((client) => client.getSettings({ indexName }), signal))
    if (!settings) return undefined
    const { scout } = Object(settings.userData) as { scout?: Layout }
    const replicas = settings.replicas ?? []
    return {
      layout: scout && { ...scout, isRanked: isRanked(settings) },
      userData: Object(settings.userData),
      ownReplicas: replicas.filter((replica) => isOwnReplica(index, replica)),
      otherReplicas: replicas.filter((replica) => !isOwnReplica(index, replica)),
    }
  }

  /** A write that came just after a deletion makes an index without settings too, but with Scout's records. */
  async function isForeign(indexName: string): Promise<boolean> {
    const searchParams = { hitsPerPage: 1, attributesToRetrieve: [Attribute.key], analytics: false }
    const { hits } = await connection.send((client) => client.searchSingleIndex<Json>({ indexName, searchParams }))
    return hits.some((hit) => !(Attribute.key in hit))
  }

  /** A replica is named in `userData` last, since searches use it from then on. */
  async function configure(index: IndexDefinition): Promise<void> {
    const indexName = plainName(index.name)
    const { layout, userData, ownReplicas = [], otherReplicas = [] } = (await read(index)) ?? {}
    // An index with replicas cannot be moved.
    const replicas = isReplacement(index) ? [] : replicasOf(index, options.replicas)
    const names = replicas.map((replica) => replicaName(index, replica))
    const ready = names.filter((name) => layout?.replicas.includes(name))
    const own = ownSettings(index)
    options.customize?.(own, index)
    if (userData?.scoutOwner) own.userData = { ...Object(own.userData), scoutOwner: userData.scoutOwner }
    const settings = serverSettings(index, own, ready)
    const hasReplicas = names.length + ownReplicas.length > 0
    await set(indexName, { ...settings, ...(hasReplicas && { replicas: [...otherReplicas, ...names] }) })
    for (const replica of replicas) await set(replicaName(index, replica), replicaSettings(index, settings, replica))
    const synonymHit = synonymsOf(index)
    // With none in the decorator, those of the dashboard stay.
    if (synonymHit.length > 0) {
      const request = { indexName, synonymHit, replaceExistingSynonyms: true, forwardToReplicas: true }
      await connection.perform(indexName, (client) => client.saveSynonyms(request))
    } else if (layout?.hasSynonyms) {
      await connection.perform(indexName, (client) => client.clearSynonyms({ indexName, forwardToReplicas: true }))
    }
    if (ready.length < names.length) await set(indexName, { userData: serverSettings(index, own, names).userData })
    for (const name of ownReplicas.filter((each) => !names.includes(each))) await drop(name)
  }

  return {
    layoutOf: async (index, signal) => (await read(index, signal))?.layout,
    async markOf(index, signal) {
      const stored = await read(index, signal)
      return stored?.layout && (stored.userData.scoutOwner ?? null)
    },
    async mark(index, mark) {
      const stored = await read(index)
      if (stored?.layout) await set(plainName(index.name), { userData: { ...stored.userData, scoutOwner: mark } })
    },
    async find(index) {
      const name = plainName(index.name)
      const stored = await read(index)
      if (!stored) return { state: 'missing', parts: [] }
      if (!stored.layout && (await isForeign(name))) return { state: 'foreign', parts: [] }
      // A replica can be deleted once its primary is gone.
      return { state: stored.layout ? 'ready' : 'unfinished', parts: [name, ...stored.ownReplicas] }
    },
    // The service makes an index when it gets its settings.
    create: configure,
    configure,
    async swap(index, replacement) {
      const [destination, source] = [plainName(index.name), plainName(replacement.name)]
      const live = await read(index)
      if (live) {
        // A move would otherwise lose what was set up in the dashboard.
        const keepsSynonyms = index.rules.synonyms.length === 0 && !live.layout?.hasSynonyms
        const scope = ['rules' as const, ...(keepsSynonyms ? ['synonyms' as const] : [])]
        const operationIndexParams = { operation: 'copy' as const, destination: source, scope }
        await connection.perform(source, (client) =>
          client.operationIndex({ indexName: destination, operationIndexParams }),
        )
      }
      await connection.perform(source, (client) =>
        client.operationIndex({ indexName: source, operationIndexParams: { operation: 'move', destination } }),
      )
      if (replicasOf(index, options.replicas).length > 0 || live?.ownReplicas.length) await configure(index)
      return []
    },
    drop,
  }
}
