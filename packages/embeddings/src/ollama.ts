import type { Embedding } from '@typeorm-scout/contract'
import { type Failure, serverUrl, settingOf } from '@typeorm-scout/server-kit'
import { baseOf, fetchFailure, type ProviderOptions, post, providerOf } from './provider.js'

const DIMENSIONS = {
  'nomic-embed-text': 768,
  'mxbai-embed-large': 1024,
  'all-minilm': 384,
  embeddinggemma: 768,
  'bge-m3': 1024,
}
const PORT = 11_434

function failed(reply: unknown): Partial<Failure> {
  const said = (reply as { error?: unknown } | null)?.error
  if (typeof said !== 'string') return {}
  return { said: /context length/.test(said) ? `${said}. Lower "passageLength"` : said }
}

/** An Ollama server. The default is `nomic-embed-text`, at `OLLAMA_HOST` or on this machine. */
export function ollamaEmbedding(options: ProviderOptions = {}): Embedding {
  const vendor = { name: 'Ollama', address: 'OLLAMA_HOST or "baseUrl"', key: 'OLLAMA_API_KEY', failureOf: fetchFailure }
  const provider = {
    factory: 'ollamaEmbedding',
    vendor,
    defaults: { model: 'nomic-embed-text', dimensions: DIMENSIONS },
  }
  return providerOf(provider, options, async (texts, { model, dimensions, purpose, env }, key) => {
    const host = settingOf(options.baseUrl, env, 'OLLAMA_HOST') ?? '127.0.0.1'
    const { href } = serverUrl(/[:/]/.test(host) ? host : `${host}:${PORT}`, 'OLLAMA_HOST', PORT)
    const url = `${baseOf(href).replace(/\/api(\/embed(dings)?)?$/, '')}/api/embed`
    // Nomic's models are trained to be told what a text is for.
    const input = texts.map((text) => (model.includes('nomic-embed-text') ? `search_${purpose}: ${text}` : text))
    // By default the server would cut a text that is too long, and say nothing.
    const body = { model, input, dimensions, truncate: false }
    const headers: Record<string, string> = key ? { authorization: `Bearer ${key}` } : {}
    return async (signal) =>
      (await post<{ embeddings?: number[][] }>(url, headers, body, signal, failed)).embeddings ?? []
  })
}
