import { type IndexDefinition, outdatedIndex } from '@typeorm-scout/contract'

/** How long an index is trusted to still have a field, should another process swap in one without it. */
const TRUSTED_MS = 10_000

/** Remembers what each index on a server was built with, so that a search is one request. */
export class Layouts<Layout> {
  readonly #known = new Map<string, { layout: Layout; readAt: number }>()
  readonly #read: (index: IndexDefinition, signal: AbortSignal | undefined) => Promise<Layout>

  /** `read` throws if the index is missing. */
  constructor(read: (index: IndexDefinition, signal: AbortSignal | undefined) => Promise<Layout>) {
    this.#read = read
  }

  /** A layout that is not `lacking` anything, or an `INDEX_OUTDATED` error. */
  async fitting(
    index: IndexDefinition,
    lacking: (layout: Layout) => string | undefined,
    signal?: AbortSignal,
  ): Promise<Layout> {
    const known = this.#known.get(index.name)
    if (known && Date.now() - known.readAt < TRUSTED_MS && !lacking(known.layout)) return known.layout
    const layout = await this.fresh(index, signal)
    const part = lacking(layout)
    if (part) throw outdatedIndex(index, part)
    return layout
  }

  async fresh(index: IndexDefinition, signal?: AbortSignal): Promise<Layout> {
    const layout = await this.#read(index, signal).catch((error: unknown) => {
      this.forget(index)
      throw error
    })
    this.#known.set(index.name, { layout, readAt: Date.now() })
    return layout
  }

  forget({ name }: IndexDefinition): void {
    this.#known.delete(name)
  }
}
