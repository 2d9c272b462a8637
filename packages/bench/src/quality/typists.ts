type Below = (limit: number) => number

/** Gives what a person types for a name's words, or undefined if the name does not lend itself to that. */
type Typist = (words: readonly string[]) => string | undefined

const KEYS = 'aeiounrst'

/** One slip after the first letter: a swap, or a letter lost, added or replaced. */
function slipped(word: string, below: Below): string {
  for (;;) {
    const letters = [...word]
    const at = 1 + below(letters.length - 2)
    const key = KEYS.charAt(below(KEYS.length))
    const edits = [[2, ...letters.slice(at, at + 2).reverse()], [1], [0, key], [1, key]] as const
    const [removed, ...added] = edits[below(edits.length)] ?? edits[1]
    const result = letters.toSpliced(at, removed, ...added).join('')
    if (result !== word) return result
  }
}

export function typistsOf(below: Below, strayWords: readonly string[]): Record<string, Typist> {
  const ending =
    (fewestLetters: number, typed: (word: string) => string): Typist =>
    (words) => {
      const last = words.at(-1) ?? ''
      return last.length < fewestLetters || /\P{L}/u.test(last) ? undefined : words.with(-1, typed(last)).join(' ')
    }
  return {
    Whole: (words) => words.join(' '),
    'Half typed': ending(6, (word) => word.slice(0, Math.ceil(0.6 * word.length))),
    Typo: ending(6, (word) => slipped(word, below)),
    'Typo, half typed': ending(9, (word) => slipped(word.slice(0, -3), below)),
    Joined: (words) => (words.length === 2 ? words.join('') : undefined),
    Split: ending(8, (word) => [...word].toSpliced(word.length >> 1, 0, ' ').join('')),
    'Stray word': (words) => `${words.join(' ')} ${strayWords[below(strayWords.length)]}`,
  }
}
