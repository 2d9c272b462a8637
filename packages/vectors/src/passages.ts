/** Where a passage would best end: at a paragraph, a sentence, or a word. */
const BREAKS = [/\n\s*\n/g, /[.!?…]["”')]?\s|[。！？\n]/g, /\s/g]

/** Splits a text into passages of at most `length` characters, each at least half of that unless it is the last. */
export function splitPassages(whole: string, length: number): string[] {
  const text = whole.toWellFormed().normalize('NFC').replaceAll('\0', ' ').trim()
  const passages: string[] = []
  for (let start = 0; start < text.length; ) {
    const end = text.length - start <= length ? text.length : endOf(text, start + (length >> 1), start + length)
    const passage = text.slice(start, end).trim()
    if (passage !== '') passages.push(passage)
    start = end
  }
  return passages
}

function endOf(text: string, earliest: number, latest: number): number {
  const window = text.slice(earliest, latest)
  for (const pattern of BREAKS) {
    const last = [...window.matchAll(pattern)].at(-1)
    if (last) return earliest + last.index + last[0].length
  }
  return window.slice(-1).isWellFormed() || /[\udc00-\udfff]$/.test(window) ? latest : latest - 1
}
