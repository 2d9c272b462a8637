/**
 * Insertions, deletions, replacements and swaps of neighbours that turn one word into the other.
 * Gives `limit + 1` as soon as more than `limit` are needed.
 */
export function editDistance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) > limit) return limit + 1
  const table = new EditTable(a, limit)
  for (let depth = 1; depth <= b.length; depth++) {
    if (!table.extend(depth, b.charCodeAt(depth - 1))) return limit + 1
  }
  return table.distance(b.length)
}

/** The beginning of a candidate that is the fewest edits from a word, if that is `limit` or fewer. */
export function nearestStart(
  word: string,
  candidate: string,
  limit: number,
): { length: number; edits: number } | undefined {
  if (candidate.length < word.length - limit) return undefined
  const table = new EditTable(word, limit)
  let nearest: { length: number; edits: number } | undefined
  for (let length = 1; length <= candidate.length && table.extend(length, candidate.charCodeAt(length - 1)); length++) {
    const edits = table.distance(length)
    if (edits <= (nearest?.edits ?? limit)) nearest = { length, edits }
  }
  return nearest
}

/**
 * The edit distances from one word to a candidate that grows a letter at a time. Candidates that
 * share a beginning share its rows, which makes a walk over a sorted dictionary an automaton.
 */
export class EditTable {
  readonly #word: string
  readonly #limit: number
  readonly #width: number
  readonly #cells: Uint8Array
  readonly #letters: Uint16Array

  constructor(word: string, limit: number) {
    const rows = word.length + limit + 1
    this.#word = word
    this.#limit = limit
    this.#width = word.length + 1
    // Cells off the diagonal band are never written, and keep this "too far".
    this.#cells = new Uint8Array(rows * this.#width).fill(limit + 1)
    this.#letters = new Uint16Array(rows)
    for (let i = 0; i <= limit; i++) {
      if (i <= word.length) this.#cells[i] = i
      this.#cells[i * this.#width] = i
    }
  }

  /** Sets the candidate's letter at `depth`, from 1. False if no word that begins so is near enough. */
  extend(depth: number, letter: number): boolean {
    const word = this.#word
    const limit = this.#limit
    if (depth > word.length + limit) return false
    const cells = this.#cells
    const row = depth * this.#width
    const above = row - this.#width
    const previous = depth > 1 ? this.#letters[depth - 1] : -1
    this.#letters[depth] = letter
    let least = cells[row]!
    const last = Math.min(word.length, depth + limit)
    for (let i = Math.max(1, depth - limit); i <= last; i++) {
      const own = word.charCodeAt(i - 1)
      let cost = Math.min(
        cells[above + i - 1]! + (own === letter ? 0 : 1),
        cells[above + i]! + 1,
        cells[row + i - 1]! + 1,
      )
      if (i > 1 && own === previous && word.charCodeAt(i - 2) === letter) {
        cost = Math.min(cost, cells[above - this.#width + i - 2]! + 1)
      }
      cells[row + i] = cost
      if (cost < least) least = cost
    }
    return least <= limit
  }

  /** The distance to the candidate's first `depth` letters, at most `limit + 1`. */
  distance(depth: number): number {
    return Math.min(this.#cells[depth * this.#width + this.#word.length]!, this.#limit + 1)
  }
}
