// What each slip costs. People double or drop a letter, mix up vowels and swap neighbours far more often than they
// hit an unrelated key, and seldom get the first letter wrong.
const DOUBLING = 0.3
const SWAP = 0.5
const SOUND_ALIKE = 0.6
const LEFT_OUT = 0.6
const STRAY_VOWEL = 0.8
const OTHER = 1
const FIRST_LETTER = 0.4

const VOWELS = 'aeiouy'
const ALIKE = [VOWELS, 'csz', 'ckq', 'gj', 'fv', 'mn', 'dt', 'bp']

/** For each ASCII letter, a bit for each group that it is in. The vowels have the lowest. */
const GROUPS = Uint8Array.from({ length: 128 }, (_, code) =>
  ALIKE.reduce((bits, group, place) => (group.includes(String.fromCharCode(code)) ? bits | (1 << place) : bits), 0),
)

function groupsOf(code: number): number {
  return code < GROUPS.length ? GROUPS[code]! : 0
}

// A search in a large index scores thousands of words, so the table is kept.
let costs = new Float64Array(0)

/** Between 0 and 1: how likely it is that someone who meant one word typed the other. It orders words that are equally many edits away. */
export function plausibility(typed: string, meant: string): number {
  // A common beginning costs nothing. Its last letter stays, since it may be the one that was doubled.
  let same = 0
  while (same < typed.length && typed.charCodeAt(same) === meant.charCodeAt(same)) same++
  const from = Math.max(0, same - 1)
  const [height, width] = [typed.length - from + 1, meant.length - from + 1]
  if (costs.length < height * width) costs = new Float64Array(height * width)
  costs[0] = 0
  for (let i = 0; i < height; i++) {
    const own = i > 0 ? typed.charCodeAt(from + i - 1) : -1
    const ownBefore = from + i > 1 ? typed.charCodeAt(from + i - 2) : -1
    const stray = own === ownBefore ? DOUBLING : i > 0 && groupsOf(own) & 1 ? STRAY_VOWEL : OTHER
    if (i > 0) costs[i * width] = costs[(i - 1) * width]! + stray
    for (let j = 1, at = i * width + 1; j < width; j++, at++) {
      const other = meant.charCodeAt(from + j - 1)
      const otherBefore = from + j > 1 ? meant.charCodeAt(from + j - 2) : -1
      let cost = costs[at - 1]! + (other === otherBefore ? DOUBLING : LEFT_OUT)
      if (i > 0) {
        const replacing = own === other ? 0 : groupsOf(own) & groupsOf(other) ? SOUND_ALIKE : OTHER
        cost = Math.min(cost, costs[at - width - 1]! + replacing, costs[at - width]! + stray)
      }
      if (i > 1 && j > 1 && own === otherBefore && ownBefore === other)
        cost = Math.min(cost, costs[at - 2 * width - 2]! + SWAP)
      costs[at] = cost
    }
  }
  return 1 / (1 + costs[height * width - 1]! + (same > 0 ? 0 : FIRST_LETTER))
}
