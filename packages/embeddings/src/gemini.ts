import { type Embedding, invalidOption, unitVector } from '@typeorm-scout/contract'
import type { Failure } from '@typeorm-scout/server-kit'
import { baseOf, fetchFailure, type ProviderOptions, post, providerOf } from './provider.js'

export interface GeminiEmbeddingOptions extends ProviderOptions {
  /** One task type for all texts, such as `SEMANTIC_SIMILARITY`. By default, documents and queries have their own for retrieval. */
  readonly task?: string | undefined
}

interface Reply {
  readonly embeddings?: readonly { readonly values: number[] }[]
  readonly error?: {
    readonly message?: string
    readonly status?: string
    readonly details?: readonly { readonly retryDelay?: string; readonly reason?: string }[]
  }
}

const TASKS = { document: 'RETRIEVAL_DOCUMENT', query: 'RETRIEVAL_QUERY' }

const NO_MODEL = 'Google may have shut the model down. Give another "model", and run "scout import"'

/** Google tells a wait, and a wrong key, in the body. */
function failed(reply: unknown): Partial<Failure> {
  const { message, status, details = [] } = (reply as Reply | null)?.error ?? {}
  return {
    said: status === 'NOT_FOUND' ? `${message} ${NO_MODEL}` : message,
    retryAfter: details.find(({ retryDelay }) => retryDelay)?.retryDelay?.replace(/s$/, ''),
    status: details.some(({ reason }) => reason === 'API_KEY_INVALID') ? 401 : undefined,
  }
}

/** Google's Gemini API. The default is `gemini-embedding-001` with 768 dimensions, and `GEMINI_API_KEY`. */
export function geminiEmbedding(options: GeminiEmbeddingOptions = {}): Embedding {
  const vendor = { name: 'Gemini', address: '"baseUrl"', key: 'GEMINI_API_KEY', failureOf: fetchFailure }
  const defaults = {
    model: 'gemini-embedding-001',
    // `text-embedding-004` is shut down. A program that names it must still start, and search by words.
    dimensions: { 'gemini-embedding-001': 768, 'text-embedding-004': 768 },
    batchSize: 100,
  }
  const base = baseOf(options.baseUrl ?? 'https://generativelanguage.googleapis.com/v1beta')
  const provider = { factory: 'geminiEmbedding', vendor, defaults, extra: ['task'] }
  return providerOf(provider, options, async (texts, request, key) => {
    if (key === undefined) throw invalidOption('There is no key for Gemini. Set GEMINI_API_KEY, or give "apiKey".')
    const name = request.model.replace(/^models\//, '')
    const requests = texts.map((text) => ({
      model: `models/${name}`,
      content: { parts: [{ text }] },
      taskType: options.task ?? TASKS[request.purpose],
      outputDimensionality: request.dimensions,
    }))
    const url = `${base}/models/${encodeURIComponent(name)}:batchEmbedContents`
    return async (signal) => {
      const { embeddings = [] } = await post<Reply>(url, { 'x-goog-api-key': key }, { requests }, signal, failed)
      // Only vectors of the model's full length come normalised.
      return embeddings.map(({ values }) => unitVector(values))
    }
  })
}
