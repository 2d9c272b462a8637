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

function replacing(typed: string, meant: string): number {
  if (typed === meant) return 0
  return ALIKE.some((group) => group.includes(typed) && group.includes(meant)) ? SOUND_ALIKE : OTHER
}

/** Between 0 and 1: how likely it is that someone who meant one word typed the other. It orders words that are equally many edits away. */
export function plausibility(typed: string, meant: string): number {
  const leftOut = (j: number): number => (meant[j - 1] === meant[j - 2] ? DOUBLING : LEFT_OUT)
  const stray = (i: number): number =>
    typed[i - 1] === typed[i - 2] ? DOUBLING : VOWELS.includes(typed[i - 1]!) ? STRAY_VOWEL : OTHER
  let twoAbove: number[] = []
  let above = [0]
  for (let j = 1; j <= meant.length; j++) above.push(above[j - 1]! + leftOut(j))
  for (let i = 1; i <= typed.length; i++) {
    const row = [above[0]! + stray(i)]
    for (let j = 1; j <= meant.length; j++) {
      const isSwap = i > 1 && j > 1 && typed[i - 1] === meant[j - 2] && typed[i - 2] === meant[j - 1]
      row.push(
        Math.min(
          above[j - 1]! + replacing(typed[i - 1]!, meant[j - 1]!),
          above[j]! + stray(i),
          row[j - 1]! + leftOut(j),
          isSwap ? twoAbove[j - 2]! + SWAP : Number.POSITIVE_INFINITY,
        ),
      )
    }
    twoAbove = above
    above = row
  }
  return 1 / (1 + above[meant.length]! + (typed[0] === meant[0] ? 0 : FIRST_LETTER))
}
