import type { IndexDefinition } from '@typeorm-scout/contract'
import { type FoundIndex, foreignIndex, type Indexes, ifFound, plainName } from '@typeorm-scout/server-kit'
import { loadLanguage } from '@typeorm-scout/text'
import type { Connection } from './connection.js'
import { markIn, withMark } from './mark.js'
import { type Customize, ID, isConfigured, type Layout, ownSettings, pathOf, serverSettings } from './schema.js'

export function indexesOn(connection: Connection, customize: Customize | undefined): Indexes<Layout> {
  async function layoutOf(index: IndexDefinition, signal?: AbortSignal): Promise<Layout | undefined> {
    const layout = await ifFound(connection.send<Layout>('get', `${pathOf(index)}/settings`, undefined, { signal }))
    return layout && isConfigured(layout) ? layout : undefined
  }

  async function find(index: IndexDefinition): Promise<FoundIndex> {
    const found = await ifFound(connection.send<{ primaryKey: string | null }>('get', pathOf(index)))
    if (found?.primaryKey !== ID) return { state: found ? 'foreign' : 'missing', parts: [] }
    return { state: (await layoutOf(index)) ? 'ready' : 'unfinished', parts: [pathOf(index)] }
  }

  async function configure(index: IndexDefinition, layout?: Layout): Promise<void> {
    const settings = ownSettings(index, await loadLanguage(index.language), connection.timeout)
    customize?.(settings, index)
    const mark = layout && markIn(layout)
    if (mark) settings.faceting = withMark(settings.faceting, mark)
    await connection.perform('patch', `${pathOf(index)}/settings`, serverSettings(index, settings))
  }

  return {
    layoutOf,
    find,
    configure,
    async markOf(index, signal) {
      const layout = await layoutOf(index, signal)
      return layout && markIn(layout)
    },
    async mark(index, mark) {
      const layout = await layoutOf(index)
      if (layout)
        await connection.perform('patch', `${pathOf(index)}/settings`, { faceting: withMark(layout.faceting, mark) })
    },
    async create(index, found) {
      if (found.state === 'missing') {
        const body = { uid: plainName(index.name), primaryKey: ID }
        await connection.perform('post', 'indexes', body, { tolerated: 'index_already_exists' })
      }
      // Another process may have been quicker.
      const { state } = await find(index)
      if (state === 'foreign') throw foreignIndex('Meilisearch', index)
      if (state !== 'ready') await configure(index)
    },
    swapNeedsBoth: true,
    async swap(index, replacement) {
      const indexes = [index, replacement].map(({ name }) => plainName(name))
      // A second swap would undo the first.
      await connection.perform('post', 'swap-indexes', [{ indexes }], { once: true })
      return [pathOf(replacement)]
    },
    drop: (path) => connection.perform('delete', path, undefined, { tolerated: 'index_not_found' }),
  }
}
