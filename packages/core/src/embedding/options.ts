import type { Distance } from '../engine/vectors.js'
import type { FieldOf } from '../entity/field-types.js'
import { checkOptionNames, choices, show } from '../errors.js'
import { invalidOption } from '../remote/engine-options.js'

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

/** What `@Searchable` says about searching by meaning. */
export interface EntityEmbedding<T> {
  /** One of the `embeddings` of `createScout`, or `openai`, `gemini` or `ollama`. */
  readonly name?: string | undefined
  /** The searched fields that are embedded. The default is all of them. */
  readonly fields?: readonly FieldOf<T>[] | undefined
  /** The driver that keeps the vectors. The default is the entity's own, if that can. */
  readonly driver?: string | undefined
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

const DISTANCES = ['cosine', 'inner-product', 'l2']
/** The most that pgvector stores. */
const MOST_DIMENSIONS = 16_000

export function checkEmbedding(name: string, embedding: Embedding): Embedding {
  const about = `The embedding ${show(name)}`
  if (typeof embedding?.embed !== 'function')
    throw invalidOption(
      `${about} has no "embed" function. Give { model, dimensions, embed }, or a provider of typeorm-scout/embeddings.`,
    )
  checkOptionNames(about, embedding, [...EMBEDDING_SETTINGS, 'embed', 'anyModel'])
  const {
    model,
    dimensions,
    distance = 'cosine',
    table = name,
    passageLength = 100,
    batchSize = 1,
    batchBytes = 1,
  } = embedding
  if (typeof model !== 'string' || model.trim() === '')
    throw invalidOption(`${about} has no "model". Name it, so that a change of it is noticed.`)
  if (!DISTANCES.includes(distance))
    throw invalidOption(`${about} has the distance ${show(distance)}. ${choices(distance, 'Distances', DISTANCES)}`)
  if (![name, table].every((each) => /^[a-z][\w-]{0,19}$/i.test(each)))
    throw invalidOption(
      `${about} needs a name and a table of 1 to 20 letters, digits, "_" or "-", with a letter first.`,
    )
  const counts = {
    dimensions: [dimensions, 1, MOST_DIMENSIONS],
    passageLength: [passageLength, 50, 1e6],
    batchSize: [batchSize, 1, 1e6],
    batchBytes: [batchBytes, 1, 1e9],
  } as const
  for (const [option, [value, least, most]] of Object.entries(counts)) {
    if (!(Number.isInteger(value) && value >= least && value <= most))
      throw invalidOption(`${about} has ${show(value)} for "${option}". Give a whole number from ${least} to ${most}.`)
  }
  return embedding
}
