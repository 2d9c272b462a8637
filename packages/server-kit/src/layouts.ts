import {
  CHECKSUM_FIELD,
  fieldsUsedBy,
  type IndexDefinition,
  lackingField,
  missingIndex,
  outdatedIndex,
  type SearchRequest,
  type ValueFieldDefinition,
} from '@typeorm-scout/contract'

/** How long an index is trusted to still have a field, should another process swap in one without it. */
const TRUSTED_MS = 10_000

/** Gives undefined if the index is missing. */
type ReadLayout<Layout> = (index: IndexDefinition, signal: AbortSignal | undefined) => Promise<Layout | undefined>

/** Whether an index was built with a field. */
export interface StoredFields {
  value(field: ValueFieldDefinition, isSorted: boolean): boolean
  text(name: string): boolean
}

/** Remembers what each index on a server was built with, so that a search is one request. */
export class Layouts<Layout> {
  readonly #known = new Map<string, { layout: Layout; readAt: number }>()
  readonly #read: ReadLayout<Layout>
  readonly #fieldsIn: (layout: Layout) => StoredFields

  constructor(read: ReadLayout<Layout>, fieldsIn: (layout: Layout) => StoredFields) {
    this.#read = read
    this.#fieldsIn = fieldsIn
  }

  /** A layout that has the request's fields, or an `INDEX_OUTDATED` error. */
  async fitting(index: IndexDefinition, request: SearchRequest, signal?: AbortSignal): Promise<Layout> {
    const lacking = (layout: Layout): string | undefined => lackingFor(index, request, this.#fieldsIn(layout))
    const known = this.#known.get(index.name)
    if (known && Date.now() - known.readAt < TRUSTED_MS && lacking(known.layout) === undefined) return known.layout
    const layout = await this.fresh(index, signal)
    const field = lacking(layout)
    if (field !== undefined) throw outdatedIndex(index, lackingField(index, field))
    return layout
  }

  async fresh(index: IndexDefinition, signal?: AbortSignal): Promise<Layout> {
    try {
      const layout = await this.#read(index, signal)
      if (!layout) throw missingIndex(index.name)
      this.#known.set(index.name, { layout, readAt: Date.now() })
      return layout
    } catch (error) {
      this.forget(index)
      throw error
    }
  }

  forget({ name }: IndexDefinition): void {
    this.#known.delete(name)
  }
}

/** The first field of a request that an index lacks. A server would take it to be null, and answer wrongly. */
function lackingFor(index: IndexDefinition, request: SearchRequest, has: StoredFields): string | undefined {
  const used = fieldsUsedBy(request)
  const searched = request.text?.fields ?? []
  const isSorted = (name: string): boolean => request.sort.some((sort) => sort.by === 'field' && sort.field === name)
  const isLacking = (field: ValueFieldDefinition): boolean =>
    used.has(field.name) && field.name !== CHECKSUM_FIELD && !has.value(field, isSorted(field.name))
  const text = searched.some(({ name }) => has.text(name)) ? undefined : searched[0]
  return (index.valueFields.find(isLacking) ?? text)?.name
}
