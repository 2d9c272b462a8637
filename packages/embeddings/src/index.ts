export { type GeminiEmbeddingOptions, geminiEmbedding } from './gemini.js'
export { ollamaEmbedding } from './ollama.js'
export { type OpenaiEmbeddingOptions, openaiEmbedding } from './openai.js'
export type { ProviderOptions } from './provider.js'
