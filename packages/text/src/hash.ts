export const HASH_SEED = 0x811c9dc5

/** Continues a 32-bit FNV-1a hash with a text and an end mark. Hashes are stored, so this is part of the format. */
export function hashText(hash: number, text: string): number {
  let next = hash
  for (let i = 0; i < text.length; i++) next = Math.imul(next ^ text.charCodeAt(i), 0x01000193)
  return Math.imul(next ^ 0xffff, 0x01000193) >>> 0
}

export function hashOfWords(words: readonly string[]): number {
  let hash = HASH_SEED
  for (const word of words) hash = hashText(hash, word)
  return hash
}
