const HEAD_LETTERS = 4
const ASCII = 128

/** A number that never falls as terms rise: their first letters, up to one outside ASCII. */
function headOf(term: string): number {
  let head = 0
  let isCut = false
  for (let at = 0; at < HEAD_LETTERS; at++) {
    const code: number = isCut || at >= term.length ? 0 : Math.min(ASCII - 1, term.charCodeAt(at))
    isCut ||= code === ASCII - 1
    head = head * ASCII + code
  }
  return head
}

/** The places of distinct terms, in the order of `sort()`. Sorting numbers first spares most comparisons of texts. */
export function sortedPlaces(terms: readonly string[]): Uint32Array {
  const { length } = terms
  const keys = new Float64Array(length)
  for (let place = 0; place < length; place++) keys[place] = headOf(terms[place]!) * length + place
  keys.sort()
  const places = new Uint32Array(length)
  const byText = (a: number, b: number): number => (terms[a]! < terms[b]! ? -1 : 1)
  for (let start = 0, end = 0; start < length; start = end) {
    const base = Math.floor(keys[start]! / length) * length
    for (; end < length && keys[end]! < base + length; end++) places[end] = keys[end]! - base
    if (end - start > 1) places.set(Array.from(places.subarray(start, end)).sort(byText), start)
  }
  return places
}
