/** Arrays with an entry for each document of a segment. One set serves every search that does not pause. */
class Scratch {
  readonly scores: Float64Array
  readonly wordsFound: Uint32Array
  /** Of the current word. */
  readonly strengths: Float64Array
  readonly closeness: Uint8Array
  /** The documents that have the current word. */
  readonly touched: Uint32Array
  /** The documents that have any word. */
  readonly seen: Uint32Array
  /** The documents that had the word before. */
  readonly kept: Uint32Array
  /** The documents with a value that is the query's one word. */
  readonly wholes: Uint32Array
  readonly #closest: Uint32Array[] = []

  constructor(size: number) {
    this.scores = new Float64Array(size)
    this.wordsFound = new Uint32Array(size)
    this.strengths = new Float64Array(size)
    this.closeness = new Uint8Array(size)
    this.touched = new Uint32Array(size)
    this.seen = new Uint32Array(size)
    this.kept = new Uint32Array(size)
    this.wholes = new Uint32Array(size)
  }

  /**
   * For a word of the query, twice each document's closest term, plus 1 if a value is that term alone. That of a document
   * without the word is left from before.
   */
  closest(word: number): Uint32Array {
    this.#closest[word] ??= new Uint32Array(this.scores.length)
    return this.#closest[word]
  }
}

const NONE = new Scratch(0)
export let scratch = NONE
let spare = NONE

export function scratchFor(docs: number): Scratch {
  if (scratch.scores.length < docs) scratch = new Scratch(2 ** Math.ceil(Math.log2(docs)))
  return scratch
}

/** Keeps the arrays from other searches while one pauses, and gives what puts them back. An aborted one leaves them dirty, and drops them. */
export function setScratchAside(): () => void {
  const own = scratch
  scratch = spare
  spare = NONE
  return () => {
    if (scratch !== NONE) spare = scratch
    scratch = own
  }
}

let repeats = new Float64Array(0)

/** For each field of each document, the occurrences so far of a word that has several forms. */
export function repeatsFor(slots: number): Float64Array {
  if (repeats.length < slots) repeats = new Float64Array(slots)
  return repeats
}
