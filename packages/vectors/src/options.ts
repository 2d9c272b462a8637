import {
  checkOptionNames,
  choices,
  EMBEDDING_SETTINGS,
  type Embedding,
  invalidOption,
  show,
} from '@typeorm-scout/contract'
import type { FieldOf } from '@typeorm-scout/mapping'

/** What `@Searchable` says about searching by meaning. */
export interface EntityEmbedding<T> {
  /** One of the `embeddings` of `createScout`, or `openai`, `gemini` or `ollama`. */
  readonly name?: string | undefined
  /** The searched fields that are embedded. The default is all of them. */
  readonly fields?: readonly FieldOf<T>[] | undefined
  /** The driver that keeps the vectors. The default is the entity's own, if that can. */
  readonly driver?: string | undefined
}

const DISTANCES = ['cosine', 'inner-product', 'l2']
/** The most that pgvector stores. */
const MOST_DIMENSIONS = 16_000

export function checkEmbedding(name: string, embedding: Embedding): void {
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
}
