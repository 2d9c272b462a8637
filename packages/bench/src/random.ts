/** Park and Miller's generator. The result gives a whole number from 0, below a limit. */
export function seeded(seed: number): (limit: number) => number {
  let state = (Math.abs(seed) * 7919 + 1) % 2_147_483_647
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647
    return Math.floor((state / 2_147_483_647) * limit)
  }
}

/** A made-up word for each number. */
export function word(number: number): string {
  const syllables = ['ba', 'ce', 'di', 'fo', 'gu', 'ha', 'ki', 'lo', 'mu', 'ne', 'pa', 'ri', 'so', 'tu', 've', 'zo']
  return [...(number + 16).toString(16)].map((digit) => syllables[Number.parseInt(digit, 16)]).join('')
}
