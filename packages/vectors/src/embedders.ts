import { choices, type Embedding, type EmbedRequest, invalidOption, show } from '@typeorm-scout/contract'
import { Embedder } from './embedder.js'
import { checkEmbedding } from './options.js'
import { type Space, spaceOf } from './space.js'

export interface BuiltInEmbeddings {
  /** The embeddings that need no `embeddings` option. One whose variable is set can be the default. */
  readonly embeddings?: Readonly<Record<string, { readonly variable?: string; load(): Promise<Embedding> }>>
  /** Takes the place of every embedding that the application does not give. */
  readonly standIn?: Embedding
}

interface EmbedderSettings {
  readonly embeddings: Readonly<Record<string, Embedding>>
  readonly builtIn: BuiltInEmbeddings
  readonly env: EmbedRequest['env']
}

/** The embeddings of one Scout, by name. */
export class Embedders {
  readonly #settings: EmbedderSettings
  readonly #bySpace = new Map<string, Embedder>()

  constructor(settings: EmbedderSettings) {
    this.#settings = settings
    for (const [name, embedding] of Object.entries(settings.embeddings)) checkEmbedding(name, embedding)
  }

  /** Without a name: the application's first, or else a built-in one whose key is set. */
  async named(entity: string, typed: string | undefined): Promise<Embedder> {
    const { embeddings, builtIn, env } = this.#settings
    const own = Object.keys(embeddings)
    const provided = Object.entries(builtIn.embeddings ?? {})
    const known = [...own, ...provided.map(([name]) => name)]
    const chosen = own[0] ?? provided.find(([, { variable }]) => variable && env[variable]?.trim())?.[0]
    const wanted = typed ?? chosen ?? (builtIn.standIn ? 'default' : undefined)
    if (wanted === undefined) {
      const variables = provided.flatMap(([, { variable }]) => variable ?? [])
      throw invalidOption(
        `${entity} needs an embedding to be searched by meaning. Give createScout "embeddings", or set ${variables.join(' or ') || 'one'}.`,
      )
    }
    const name = [wanted, wanted.trim().toLowerCase()].find((each) => known.includes(each)) ?? wanted
    const embedding = await this.#embedding(name)
    if (embedding) return this.#embedder(spaceOf(name, embedding), embedding)
    throw invalidOption(
      `${entity} names the embedding ${show(name)}, and there is none. ${choices(name, 'Embeddings', new Set(known))}`,
    )
  }

  /** For an index that may have been built with another model. Undefined if nothing here can run that. */
  async of(space: Space): Promise<Embedder | undefined> {
    const known = this.#bySpace.get(space.id)
    if (known) return known
    const runs = (each: Embedding | undefined): boolean =>
      each?.model === space.model && each.dimensions === space.dimensions
    const named = await this.#embedding(space.name)
    const embedding =
      [named, ...Object.values(this.#settings.embeddings)].find(runs) ?? (named?.anyModel ? named : undefined)
    return embedding && this.#embedder(space, embedding)
  }

  async #embedding(name: string): Promise<Embedding | undefined> {
    const { embeddings, builtIn } = this.#settings
    if (Object.hasOwn(embeddings, name)) return embeddings[name]
    return builtIn.embeddings && Object.hasOwn(builtIn.embeddings, name)
      ? builtIn.embeddings[name]?.load()
      : builtIn.standIn
  }

  #embedder(space: Space, embedding: Embedding): Embedder {
    const embedder = this.#bySpace.get(space.id) ?? new Embedder(space, embedding, this.#settings.env)
    this.#bySpace.set(space.id, embedder)
    return embedder
  }
}
