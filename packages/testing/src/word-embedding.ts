import { createHash } from 'node:crypto'
import type { Embedding } from '@typeorm-scout/contract'

function vectorOf(text: string, dimensions: number): Float32Array {
  const vector = new Float32Array(dimensions)
  for (const word of text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []) {
    const place = createHash('sha256').update(word).digest().readUInt32LE() % dimensions
    vector[place] = (vector[place] ?? 0) + 1
  }
  return vector
}

/** A stand-in for a model, which needs no network: texts are near if they share words. It knows no meaning. */
export const wordEmbedding: Embedding = {
  model: 'word-counts',
  dimensions: 256,
  embed: async (texts, { dimensions }) => texts.map((text) => vectorOf(text, dimensions)),
}
