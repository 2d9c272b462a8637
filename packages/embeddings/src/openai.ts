import { type Embedding, invalidOption, messageOf } from '@typeorm-scout/contract'
import { type Failure, loadClient, settingOf } from '@typeorm-scout/server-kit'
import { type ProviderOptions, providerOf, retryAfterOf } from './provider.js'

/** The part of an `OpenAI` client that is used. */
export interface OpenaiClient {
  readonly embeddings: {
    create(
      body: { model: string; input: string[]; dimensions?: number; encoding_format?: 'float' },
      options: { signal: AbortSignal; maxRetries: number },
    ): PromiseLike<{ data: { index: number; embedding: number[] }[] }>
  }
}

export interface OpenaiEmbeddingOptions extends ProviderOptions {
  /** Your own client, such as one for Azure. */
  readonly client?: OpenaiClient | undefined
}

const DIMENSIONS = { 'text-embedding-3-small': 1536, 'text-embedding-3-large': 3072, 'text-embedding-ada-002': 1536 }

function failureOf(error: unknown): Failure {
  const { status, headers, code, cause } = Object(error) as {
    status?: number
    /** A plain object before version 5 of the client. */
    headers?: Headers | Record<string, string>
    code?: string
    cause?: Error
  }
  const said =
    status === undefined ? messageOf(cause?.cause ?? cause ?? error) : messageOf(error).replace(/^\d{3} /, '')
  // A spent quota has the status of a rate limit, and does not pass.
  return { status, said, retryAfter: retryAfterOf(new Headers(headers)), hopeless: code === 'insufficient_quota' }
}

/**
 * OpenAI, or any server with its API. The default is `text-embedding-3-small`, with `OPENAI_API_KEY` and `OPENAI_BASE_URL`.
 *
 * ```ts
 * await createScout({ dataSource, embeddings: { openai: openaiEmbedding({ dimensions: 256 }) } })
 * ```
 */
export function openaiEmbedding(options: OpenaiEmbeddingOptions = {}): Embedding {
  const vendor = { name: 'OpenAI', address: 'OPENAI_BASE_URL or "baseUrl"', key: 'OPENAI_API_KEY', failureOf }
  // A request may have 2,048 texts and 300,000 tokens, and no token is shorter than a byte.
  const defaults = { model: 'text-embedding-3-small', dimensions: DIMENSIONS, batchSize: 2048, batchBytes: 300_000 }
  const provider = { factory: 'openaiEmbedding', vendor, defaults, extra: ['client'] }
  return providerOf(provider, options, async (texts, { model, dimensions, env }, apiKey) => {
    const baseURL = settingOf(options.baseUrl, env, 'OPENAI_BASE_URL')
    const client = options.client ?? (await connect(apiKey, baseURL))
    const body = {
      model,
      input: [...texts],
      // Older and other models refuse the parameter. The client asks for base64 by default, which other servers may ignore.
      ...(/text-embedding-3/.test(model) && { dimensions }),
      ...(baseURL !== undefined && { encoding_format: 'float' as const }),
    }
    return async (signal) => {
      const { data } = await client.embeddings.create(body, { signal, maxRetries: 0 })
      return data.toSorted((a, b) => a.index - b.index).map(({ embedding }) => embedding)
    }
  })
}

async function connect(apiKey: string | undefined, baseURL: string | undefined): Promise<OpenaiClient> {
  if (apiKey === undefined && baseURL === undefined)
    throw invalidOption('There is no key for OpenAI. Set OPENAI_API_KEY, or give "apiKey".')
  const { OpenAI } = await loadClient('OpenAI embedding', 'openai', () => import('openai'))
  // A server of one's own may need no key, but the client wants one.
  return new OpenAI({ apiKey: apiKey ?? 'none', baseURL: baseURL ?? 'https://api.openai.com/v1' })
}
