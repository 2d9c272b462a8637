import { ByteReader, bisect } from '../format/bytes.js'
import { Dictionary } from '../format/dictionary.js'
import { type Layout, Section } from '../format/manifest.js'
import { PostingReader, TermWriter } from '../format/postings.js'
import { Stems } from '../format/stems.js'
import type { Parts } from './assemble.js'
import { type MergeSource, sectionOf } from './merge-source.js'
import type { Pacer } from './pacer.js'

/** Steps through the terms of one source. */
class TermCursor {
  readonly source: number
  term: string | undefined
  readonly #dictionary: Dictionary
  readonly #postings: PostingReader
  readonly #positions: ByteReader
  readonly #postingsStart: number
  readonly #numbers: Int32Array
  readonly #stems: readonly (string | undefined)[]
  #place = -1

  constructor(layout: Layout, source: MergeSource, place: number, numbers: Int32Array) {
    this.source = place
    const { sections } = source.segment
    this.#dictionary = new Dictionary(sectionOf(source, Section.dictionary))
    this.#postings = new PostingReader(source.bytes, layout.textFields.length)
    this.#postingsStart = sections[Section.postings]!
    this.#positions = new ByteReader(source.bytes, sections[Section.positions])
    this.#numbers = numbers
    this.#stems = new Stems(sectionOf(source, Section.stems)).ofTerms(this.#dictionary.terms.size)
    this.#advance()
  }

  get stem(): string | undefined {
    return this.#stems[this.#place]
  }

  /** Copies the current term's live postings, and moves to the next term. */
  copyTo(writer: TermWriter): void {
    const postings = this.#postings
    const positions = this.#positions
    const bounds = this.#dictionary.postingBounds
    postings.seek(this.#postingsStart + bounds[this.#place]!, this.#postingsStart + bounds[this.#place + 1]!)
    while (postings.next()) {
      const start = positions.at
      positions.skipVarints(postings.count)
      const doc = this.#numbers[postings.doc]!
      if (doc < 0) continue
      writer.posting(doc, postings.field, postings.count, postings.length, postings.isWhole, writer.positions.length)
      writer.positions.copy(positions.bytes, start, positions.at)
    }
    this.#advance()
  }

  #advance(): void {
    const { terms } = this.#dictionary
    this.term = ++this.#place < terms.size ? terms.at(this.#place) : undefined
  }
}

export async function mergeTerms(
  layout: Layout,
  sources: readonly MergeSource[],
  numbers: readonly Int32Array[],
  pacer: Pacer,
): Promise<Pick<Parts, 'terms' | 'stems'>> {
  const bytesOf = (section: number): number =>
    sources.reduce((sum, { segment: { sections } }) => sum + sections[section + 1]! - sections[section]!, 0)
  // The gap to a term's first document in each source may grow by a byte.
  const expected = { postings: Math.ceil(1.1 * bytesOf(Section.postings)), positions: bytesOf(Section.positions) }
  const writer = new TermWriter(layout.textFields.length, expected)
  /** Those that have terms left, the last in order first. Of equal terms, the earlier source has the lower documents. */
  const queue: TermCursor[] = []
  const enqueue = (cursor: TermCursor): void => {
    const { term, source } = cursor
    if (term === undefined) return
    let place = queue.push(cursor) - 1
    const slot = bisect(place, (i) => (queue[i]!.term === term ? queue[i]!.source > source : queue[i]!.term! > term))
    for (; place > slot; place--) queue[place] = queue[place - 1]!
    queue[place] = cursor
  }
  for (const [i, source] of sources.entries()) {
    await pacer.rest()
    enqueue(new TermCursor(layout, source, i, numbers[i]!))
  }
  const stems: (string | undefined)[] = []
  for (let rested = 0; queue.length > 0; ) {
    if (writer.postings.length - rested > 4096) {
      rested = writer.postings.length
      if (pacer.due) await pacer.rest()
    }
    const { term, stem } = queue.at(-1)!
    while (queue.at(-1)?.term === term) {
      const cursor = queue.pop()!
      cursor.copyTo(writer)
      enqueue(cursor)
    }
    writer.endTerm(term!)
    if (writer.terms.length > stems.length) stems.push(stem)
  }
  return { terms: writer, stems }
}
