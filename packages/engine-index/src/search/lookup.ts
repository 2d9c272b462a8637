import type { Steps } from '@typeorm-scout/contract'
import { bounded, Closeness, type QueryPlan, type QueryWord } from '@typeorm-scout/text'
import type { Dictionary } from '../format/dictionary.js'
import { Section } from '../format/manifest.js'
import type { Pending, Reader } from '../storage/reader.js'
import type { SegmentReader } from '../storage/segment-reader.js'
import { countDocuments, type Expansion, expand, expandWidely, isWide, single, type Vocabulary } from './expand.js'

/** So many are looked up in no time, unless they have typos. */
const FEW_WORDS = 8

/** An expansion, with the bytes of its terms. */
export interface Terms {
  readonly expansion: Expansion
  readonly postings: Pending<Uint8Array>
  readonly positions: Pending<Uint8Array> | undefined
  readonly otherWords: readonly (readonly Pending<Uint8Array>[])[] | undefined
  /** Unset unless other terms must stand straight before. All of them then have their positions. */
  readonly before: readonly Terms[] | undefined
}

/** What one segment has of each word of a plan. */
export interface Found {
  readonly dictionary: Dictionary
  readonly words: readonly (readonly Terms[])[]
}

interface Expanded {
  /** For each word, the documents at each closeness. */
  readonly counts: readonly (readonly number[])[]
  /** Asks the reader for a segment's bytes. Undefined if no document of it can match. */
  request(segment: number, withPositions: boolean): Found | undefined
}

/** Finds the words of a query in the dictionaries of all segments. */
export class Lookup {
  readonly #segments: readonly SegmentReader[]
  readonly #vocabularies: readonly Vocabulary[]

  private constructor(segments: readonly SegmentReader[], vocabularies: readonly Vocabulary[]) {
    this.#segments = segments
    this.#vocabularies = vocabularies
  }

  /** Loads the dictionaries, with whatever else the reader has been asked for. */
  static async open(
    reader: Reader,
    segments: readonly SegmentReader[],
    { language, match }: QueryPlan,
    isOwnLanguage: boolean,
  ): Promise<Lookup> {
    const wanted = segments.map((segment) => ({
      dictionary: segment.dictionary(),
      stems: language && isOwnLanguage && match !== 'phrase' ? segment.stems() : undefined,
    }))
    await reader.load()
    return new Lookup(
      segments,
      wanted.map(({ dictionary, stems }) => ({ dictionary: dictionary.value, stems: stems?.value, language })),
    )
  }

  has(term: string): boolean {
    return this.#vocabularies.some(({ dictionary }) => dictionary.terms.find(term) >= 0)
  }

  /** The plan, with each word held to its own forms and the closest `most` other terms of the whole index. */
  *bounded(plan: QueryPlan, most: number): Steps<QueryPlan> {
    const words: QueryWord[] = []
    for (const word of plan.words) {
      const candidates: string[] = []
      for (const vocabulary of this.#vocabularies) {
        for (const { from, to } of yield* expandWidely(
          { ...word, synonyms: [], variants: [] },
          vocabulary,
          Closeness.twoTypos,
        ))
          for (let term = from; term < to; term++) candidates.push(vocabulary.dictionary.terms.at(term))
      }
      words.push(bounded(word, candidates, most, plan.language))
      yield
    }
    return { ...plan, words }
  }

  *expand({ words, match }: Pick<QueryPlan, 'words' | 'match'>, floor: number): Steps<Expanded> {
    const counts = words.map(() => new Array<number>(Closeness.exact + 1).fill(0))
    const expanded: Expansion[][][] = []
    for (const vocabulary of this.#vocabularies) {
      const found: Expansion[][] = []
      for (let place = 0; place < words.length; place++) {
        const word = words[place]!
        found.push(isWide(word) ? yield* expandWidely(word, vocabulary, floor) : expand(word, vocabulary, floor))
        countDocuments(counts[place]!, found[place]!, vocabulary.dictionary)
        if (floor < Closeness.prefix || words.length > FEW_WORDS) yield
      }
      expanded.push(found)
    }
    const request = (place: number, withPositions: boolean): Found | undefined => {
      const found = expanded[place]!
      const present = found.filter((expansions) => expansions.length > 0).length
      if (present === 0 || (match !== 'any' && present < found.length)) return undefined
      const segment = this.#segments[place]!
      const { dictionary } = this.#vocabularies[place]!
      const { postingBounds, positionBounds } = dictionary
      const postingsOf = ({ from, to }: Expansion): Pending<Uint8Array> =>
        segment.range(Section.postings, postingBounds[from]!, postingBounds[to]!)
      const termsOf = (expansion: Expansion, isPlaced = withPositions || Boolean(expansion.before?.length)): Terms => ({
        expansion,
        postings: postingsOf(expansion),
        before: expansion.before?.length
          ? expansion.before.map((term) => termsOf(single(term, expansion), true))
          : undefined,
        positions: isPlaced
          ? segment.range(Section.positions, positionBounds[expansion.from]!, positionBounds[expansion.to]!)
          : undefined,
        otherWords: expansion.otherWords?.map((forms) => forms.map(postingsOf)),
      })
      return { dictionary, words: found.map((expansions) => expansions.map((expansion) => termsOf(expansion))) }
    }
    return { counts, request }
  }
}
