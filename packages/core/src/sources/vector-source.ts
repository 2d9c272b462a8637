import {
  invalidArgument,
  type NearestRequest,
  type Neighbour,
  type SearchRequest,
  type SearchResult,
  show,
  type VectorSpace,
} from '@typeorm-scout/contract'
import { type Embedder, meanOf, type Passage, type Space, type VectorIndex } from '@typeorm-scout/vectors'
import type { EntityIndex } from '../indexes/entity-index.js'
import type { RegisteredEntity } from '../indexes/registered-entity.js'
import type { ScoutContext } from './scout-context.js'

export interface RowEmbedding {
  /** The embedding's name. */
  readonly embedding: string
  readonly model: string
  readonly passages: readonly Passage[]
}

/** What rows are to be near to: a vector, or the row with a key, or else a text. */
export interface NearnessQuery {
  readonly vector?: Float32Array | undefined
  readonly row?: string | undefined
  readonly text?: string | undefined
}

/** An entity's index of vectors, as a search uses it. */
export class VectorSource {
  /** Whether a text is searched for by meaning unless the search says otherwise. */
  readonly isDefault: boolean
  readonly #context: ScoutContext
  readonly #index: EntityIndex
  readonly #vectors: VectorIndex

  static of(context: ScoutContext, { index, vectorIndex }: RegisteredEntity): VectorSource | undefined {
    return vectorIndex?.vectors && new VectorSource(context, vectorIndex, vectorIndex.vectors, vectorIndex === index)
  }

  private constructor(context: ScoutContext, index: EntityIndex, vectors: VectorIndex, isDefault: boolean) {
    this.#context = context
    this.#index = index
    this.#vectors = vectors
    this.isDefault = isDefault
  }

  /** The most neighbours that the engine gives. */
  get most(): number {
    return this.#vectors.most
  }

  keyOf(row: unknown): string {
    return this.#index.model.key.encode(row)
  }

  /** For a request without text. */
  async search(request: SearchRequest, signal: AbortSignal | undefined): Promise<SearchResult> {
    await this.#catchUp()
    return this.#index.engine.search(this.#index.model.schema.index, request, signal)
  }

  async nearest(
    query: NearnessQuery,
    request: Omit<NearestRequest, 'vector'>,
    signal: AbortSignal | undefined,
  ): Promise<{ readonly neighbours: readonly Neighbour[]; readonly space: VectorSpace }> {
    await this.#catchUp()
    return this.#vectors.nearest((embedder, space) => this.#vectorOf(query, embedder, space), request, signal)
  }

  /** Null if the row is gone, or not searchable. */
  async embeddingOf(row: unknown): Promise<RowEmbedding | null> {
    const passages = await this.#passagesOf(this.keyOf(row))
    const { name, model } = this.#vectors.space
    return passages ? { embedding: name, model, passages } : null
  }

  async #catchUp(): Promise<void> {
    this.#context.checkOpen()
    await this.#index.drainer?.beforeSearch()
  }

  async #passagesOf(key: string, embedder?: Embedder): Promise<Passage[] | undefined> {
    const { rows } = this.#index
    const [document] = (await rows.documents(await rows.load([key]))).documents
    return document && this.#vectors.passagesOf(document, embedder)
  }

  async #vectorOf(
    { text = '', vector, row }: NearnessQuery,
    embedder: () => Promise<Embedder>,
    { dimensions, model }: Space,
  ): Promise<Float32Array | undefined> {
    const { entity } = this.#index.model.schema.index
    if (vector && vector.length !== dimensions)
      throw invalidArgument(
        `The vector has ${vector.length} dimensions, and those of ${entity} have ${dimensions}. Make it with ${model}.`,
      )
    if (vector) return vector
    const passages = row === undefined ? undefined : await this.#passagesOf(row, await embedder())
    if (row !== undefined && !passages)
      throw invalidArgument(`There is no searchable ${entity} ${show(row)} to be similar to.`)
    const query = passages ? meanOf(passages.map((passage) => passage.vector)) : await (await embedder()).query(text)
    return query.some(Boolean) ? query : undefined
  }
}
