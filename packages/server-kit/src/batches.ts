/** Batches of at most so many bytes, or of one larger item. */
export function batchesOf<T>(items: readonly T[], mostBytes: number, textOf: (item: T) => string): T[][] {
  const batches: T[][] = []
  let room = 0
  for (const item of items) {
    // One more for what separates the items.
    const bytes = Buffer.byteLength(textOf(item)) + 1
    if (bytes > room) {
      batches.push([])
      room = mostBytes
    }
    batches.at(-1)?.push(item)
    room -= bytes
  }
  return batches
}
