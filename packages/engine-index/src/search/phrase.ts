import { ByteReader } from '../format/bytes.js'
import { PostingReader } from '../format/postings.js'

export interface PhraseWord {
  readonly postings: Uint8Array
  readonly positions: Uint8Array
}

/** Those of some documents that have the words one after another, in a field that is searched. */
export function withPhrase(
  docs: Uint32Array,
  words: readonly PhraseWord[],
  fieldCount: number,
  searched: (field: number) => boolean,
): Uint32Array {
  const candidates = new Set(docs)
  // For each field of each document, the positions where the phrase so far begins.
  let starts: Map<number, Set<number>> | undefined
  for (const [offset, word] of words.entries()) {
    const postings = new PostingReader(word.postings, fieldCount)
    const positions = new ByteReader(word.positions)
    const continued = new Map<number, Set<number>>()
    postings.seek(0, word.postings.length)
    while (postings.next()) {
      const slot = postings.doc * fieldCount + postings.field
      const earlier = starts?.get(slot)
      if (starts ? !earlier : !candidates.has(postings.doc) || !searched(postings.field)) {
        positions.skipVarints(postings.count)
        continue
      }
      const kept = new Set<number>()
      for (let i = 0, position = 0; i < postings.count; i++) {
        position += positions.varint()
        if (!earlier || earlier.has(position - offset)) kept.add(position - offset)
      }
      if (kept.size > 0) continued.set(slot, kept)
    }
    starts = continued
    if (starts.size === 0) break
  }
  return Uint32Array.from(new Set(Array.from(starts?.keys() ?? [], (slot) => Math.floor(slot / fieldCount))))
}
