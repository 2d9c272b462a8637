import {
  type ConfigurationError,
  type IndexDefinition,
  invalidOption,
  type Owners,
  type StoringEngine,
} from '@typeorm-scout/contract'
import { plainName } from './codes.js'
import type { Layouts } from './layouts.js'

export interface FoundIndex {
  /** `unfinished` is left by a process that died while it created or deleted the index. `foreign` is not Scout's. */
  readonly state: 'missing' | 'unfinished' | 'ready' | 'foreign'
  /** What Scout has on the server for it, as `drop` takes it and in the order for that. */
  readonly parts: readonly string[]
}

/** The steps on one kind of server from which an index's lifecycle is made. */
export interface Indexes<Layout> extends Pick<Owners, 'markOf' | 'mark'> {
  find(index: IndexDefinition): Promise<FoundIndex>
  /** What the index was built with. Undefined if it cannot be searched or written to. */
  layoutOf(index: IndexDefinition, signal?: AbortSignal): Promise<Layout | undefined>
  /** Makes a missing or unfinished index ready. Another process may be doing the same. */
  create(index: IndexDefinition, found: FoundIndex): Promise<void>
  /** Sends what can change without an import. The index keeps its mark. */
  configure?(index: IndexDefinition, layout: Layout): Promise<void>
  /** Puts the replacement under the index's name in one step, and gives the parts that are left over. */
  swap(index: IndexDefinition, replacement: IndexDefinition, layout: Layout): Promise<readonly string[]>
  /** True if `swap` exchanges two indexes, which must both exist. */
  readonly swapNeedsBoth?: boolean
  /** A part that is gone is no error. */
  drop(part: string): Promise<unknown>
}

type Lifecycle = Pick<StoringEngine, 'createIndex' | 'updateSettings' | 'deleteIndex' | 'replaceIndex'>

export function lifecycleOf<Layout>(vendor: string, indexes: Indexes<Layout>, layouts: Layouts<Layout>): Lifecycle {
  async function createIndex(index: IndexDefinition): Promise<void> {
    const found = await indexes.find(index)
    if (found.state === 'foreign') throw foreignIndex(vendor, index)
    if (found.state === 'ready') return
    await indexes.create(index, found)
    layouts.forget(index)
  }

  async function updateSettings(index: IndexDefinition): Promise<void> {
    await indexes.configure?.(index, await layouts.fresh(index))
    layouts.forget(index)
  }

  async function deleteIndex(index: IndexDefinition): Promise<void> {
    layouts.forget(index)
    for (const part of (await indexes.find(index)).parts) await indexes.drop(part)
  }

  async function replaceIndex(index: IndexDefinition, replacement: IndexDefinition): Promise<void> {
    const layout = await layouts.fresh(replacement)
    if (indexes.swapNeedsBoth) await createIndex(index)
    // So that the index is at no moment without its owner.
    const mark = await indexes.markOf(index)
    if (mark) await indexes.mark(replacement, mark)
    const leftOver = await indexes.swap(index, replacement, layout)
    for (const each of [index, replacement]) layouts.forget(each)
    for (const part of leftOver) await indexes.drop(part)
  }

  return { createIndex, deleteIndex, replaceIndex, ...(indexes.configure && { updateSettings }) }
}

export function foreignIndex(vendor: string, { name }: IndexDefinition): ConfigurationError {
  return invalidOption(
    `${vendor} has an index "${plainName(name)}" that Scout did not make, and Scout leaves it alone. Set SCOUT_PREFIX, or delete that index.`,
  )
}
