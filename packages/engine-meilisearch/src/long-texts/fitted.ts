/** The server ignores an attribute's words past this position. Each item of a list begins 8 further on. */
const POSITIONS = 65_535
const ITEM_GAP = 8
/** Of a text that is too long, so many positions keep their order. The rest is each new word once. */
const ORDERED_POSITIONS = 20_000

function positionsOf(texts: readonly (readonly string[])[]): number {
  return texts.reduce((sum, words) => sum + words.length + ITEM_GAP, 0)
}

/** Undefined if there are too many different words. */
export function fitted(texts: readonly (readonly string[])[]): string[] | undefined {
  if (positionsOf(texts) <= POSITIONS) return texts.map((words) => words.join(' '))
  const start: string[][] = []
  let room = ORDERED_POSITIONS
  for (const words of texts) {
    if (room > 0) start.push(words.slice(0, room))
    room -= words.length + ITEM_GAP
  }
  const known = new Set(start.flat())
  const shortened = [...start, [...new Set(texts.flat())].filter((word) => !known.has(word))]
  return positionsOf(shortened) <= POSITIONS ? fitted(shortened) : undefined
}
