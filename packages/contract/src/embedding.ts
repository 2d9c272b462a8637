import type { Distance } from './vectors.js'

export interface EmbedRequest {
  readonly model: string
  readonly dimensions: number
  /** Some models embed what is searched for differently from what is stored. */
  readonly purpose: 'document' | 'query'
  /** The `env` of `createScout`. */
  readonly env: Readonly<Record<string, string | undefined>>
}

/** How an embedding's vectors are made and kept. */
export interface EmbeddingSettings {
  /** The default is `cosine`. */
  readonly distance?: Distance | undefined
  /** The middle of the name of pgvector's table. The default is the embedding's name. */
  readonly table?: string | undefined
  /** A longer text is split into passages of at most so many characters. The default is 1,500. */
  readonly passageLength?: number | undefined
  /** The most texts in one call. The default is 64. */
  readonly batchSize?: number | undefined
  /** The most bytes of UTF-8 in one call. */
  readonly batchBytes?: number | undefined
}

/** A model, and the function that runs it. */
export interface Embedding extends EmbeddingSettings {
  readonly model: string
  readonly dimensions: number
  /** Gives a vector for each text. An error with a `status` of 400, 413 or 422 blames a text, and any other the provider. */
  embed(texts: readonly string[], request: EmbedRequest): Promise<readonly ArrayLike<number>[]>
  /** True if `embed` runs whichever model and dimensions the request names, and so can serve an index that has an earlier one. */
  readonly anyModel?: boolean | undefined
}

export const EMBEDDING_SETTINGS = [
  'model',
  'dimensions',
  'distance',
  'table',
  'passageLength',
  'batchSize',
  'batchBytes',
]
