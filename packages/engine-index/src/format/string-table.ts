/** A list of texts, held as one string and the offsets between them. */
export class StringTable {
  readonly text: string
  /** Text `i` runs from `bounds[i]` to `bounds[i + 1]`. */
  readonly bounds: Uint32Array

  constructor(utf8: Uint8Array, bounds: Uint32Array) {
    this.text = Buffer.from(utf8.buffer, utf8.byteOffset, utf8.length).toString()
    this.bounds = bounds
  }

  static encode(texts: readonly string[]): [utf8: Uint8Array, bounds: Uint32Array] {
    const bounds = new Uint32Array(texts.length + 1)
    for (let i = 0; i < texts.length; i++) bounds[i + 1] = bounds[i]! + texts[i]!.length
    return [Buffer.from(texts.join('')), bounds]
  }

  get size(): number {
    return this.bounds.length - 1
  }

  at(place: number): string {
    return this.text.slice(this.bounds[place], this.bounds[place + 1])
  }

  /** In a table sorted by UTF-16 code unit, the first place that is not before a text. */
  lowerBound(text: string): number {
    const { text: all, bounds } = this
    let low = 0
    for (let high = this.size; low < high; ) {
      const middle = (low + high) >>> 1
      const start = bounds[middle]!
      const length = bounds[middle + 1]! - start
      let order = 0
      for (let i = 0; order === 0 && i < length && i < text.length; i++)
        order = all.charCodeAt(start + i) - text.charCodeAt(i)
      if ((order || length - text.length) < 0) low = middle + 1
      else high = middle
    }
    return low
  }

  /** The place of a text in such a table, or -1. */
  find(text: string): number {
    const place = this.lowerBound(text)
    return place < this.size && this.at(place) === text ? place : -1
  }
}
