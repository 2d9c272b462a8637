/** A growing buffer. Varints hold seven bits a byte, lowest first. */
export class ByteWriter {
  length = 0
  #bytes: Uint8Array

  constructor(expected = 256) {
    this.#bytes = new Uint8Array(expected)
  }

  byte(value: number): void {
    this.#reserve(1)
    this.#bytes[this.length++] = value
  }

  varint(value: number): void {
    this.#reserve(5)
    let rest = value
    for (; rest > 127; rest >>>= 7) this.#bytes[this.length++] = (rest & 127) | 128
    this.#bytes[this.length++] = rest
  }

  copy(source: Uint8Array, start: number, end: number): void {
    this.#reserve(end - start)
    for (let i = start; i < end; i++) this.#bytes[this.length++] = source[i]!
  }

  result(): Uint8Array {
    return this.#bytes.subarray(0, this.length)
  }

  #reserve(count: number): void {
    if (this.length + count <= this.#bytes.length) return
    const larger = new Uint8Array(Math.max(2 * this.#bytes.length, this.length + count))
    larger.set(this.#bytes)
    this.#bytes = larger
  }
}

export class ByteReader {
  readonly bytes: Uint8Array
  at: number

  constructor(bytes: Uint8Array, at = 0) {
    this.bytes = bytes
    this.at = at
  }

  byte(): number {
    return this.bytes[this.at++]!
  }

  varint(): number {
    let byte = this.bytes[this.at++]!
    let value = byte & 127
    for (let shift = 7; byte > 127; shift += 7) {
      byte = this.bytes[this.at++]!
      value |= (byte & 127) << shift
    }
    return value
  }

  skipVarints(count: number): void {
    for (let left = count; left > 0; ) if (this.bytes[this.at++]! < 128) left--
  }
}

export type Unsigned = Uint8Array | Uint16Array | Uint32Array
type Packable = Unsigned | Float64Array

const BY_WIDTH = { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array, 8: Float64Array }

/** The narrowest array that holds numbers up to `largest`. */
export function unsignedArray(length: number, largest: number): Unsigned {
  return new BY_WIDTH[largest < 2 ** 8 ? 1 : largest < 2 ** 16 ? 2 : 4](length)
}

function aligned(offset: number): number {
  return Math.ceil(offset / 8) * 8
}

/** Lays arrays out so that `unpack` can view them without a copy: their count, each one's width and length, their bytes. */
export function pack(arrays: readonly Packable[]): Uint8Array {
  const header = Uint32Array.from([
    arrays.length,
    ...arrays.flatMap((array) => [array.BYTES_PER_ELEMENT, array.length]),
  ])
  const parts = [header, ...arrays]
  const bytes = new Uint8Array(parts.reduce((size, part) => aligned(size + part.byteLength), 0))
  let offset = 0
  for (const part of parts) {
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), offset)
    offset = aligned(offset + part.byteLength)
  }
  return bytes
}

/** `bytes` must start on a multiple of eight in its buffer. */
export function unpack<Arrays extends readonly (Packable | undefined)[]>(bytes: Uint8Array): Arrays {
  const buffer = bytes.buffer as ArrayBuffer
  const count = new Uint32Array(buffer, bytes.byteOffset, 1)[0]!
  const header = new Uint32Array(buffer, bytes.byteOffset + 4, 2 * count)
  const arrays: Packable[] = []
  let offset = aligned(4 + header.byteLength)
  for (let i = 0; i < count; i++) {
    const array = new BY_WIDTH[header[2 * i] as keyof typeof BY_WIDTH](
      buffer,
      bytes.byteOffset + offset,
      header[2 * i + 1],
    )
    arrays.push(array)
    offset = aligned(offset + array.byteLength)
  }
  return arrays as readonly Packable[] as Arrays
}

/** The first place below `length` for which `isBefore` is false. */
export function bisect(length: number, isBefore: (place: number) => boolean): number {
  let low = 0
  let high = length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (isBefore(middle)) low = middle + 1
    else high = middle
  }
  return low
}
