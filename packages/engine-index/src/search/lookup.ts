import { bounded, Closeness, type QueryPlan } from '@typeorm-scout/text'
import type { Dictionary } from '../format/dictionary.js'
import { Section } from '../format/manifest.js'
import type { Pending, Reader } from '../storage/reader.js'
import type { SegmentReader } from '../storage/segment-reader.js'
import { countDocuments, type Expansion, expand, type Vocabulary } from './expand.js'

/** An expansion, with the bytes of its terms. */
export interface Terms {
  readonly expansion: Expansion
  readonly postings: Pending<Uint8Array>
  readonly positions: Pending<Uint8Array> | undefined
  readonly otherWords: readonly (readonly Pending<Uint8Array>[])[] | undefined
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
  ): Promise<Lookup> {
    const wanted = segments.map((segment) => ({
      dictionary: segment.dictionary(),
      stems: language && match !== 'phrase' ? segment.stems() : undefined,
    }))
    await reader.load()
    return new Lookup(
      segments,
      wanted.map(({ dictionary, stems }) => ({ dictionary: dictionary.value, stems: stems?.value, language })),
    )
  }

  /** The plan, with each word held to its own forms and the closest `most` other terms of the whole index. */
  bounded(plan: QueryPlan, most: number): QueryPlan {
    const words = plan.words.map((word) => {
      const candidates = this.#vocabularies.flatMap((vocabulary) =>
        expand({ ...word, synonyms: [] }, vocabulary, Closeness.twoTypos).flatMap(({ from, to }) =>
          Array.from({ length: to - from }, (_, i) => vocabulary.dictionary.terms.at(from + i)),
        ),
      )
      return bounded(word, candidates, most, plan.language)
    })
    return { ...plan, words }
  }

  expand({ words, match }: Pick<QueryPlan, 'words' | 'match'>, floor: number): Expanded {
    const counts = words.map(() => new Array<number>(Closeness.exact + 1).fill(0))
    const expanded = this.#vocabularies.map((vocabulary) =>
      words.map((word, place) => {
        const expansions = expand(word, vocabulary, floor)
        countDocuments(counts[place]!, expansions, vocabulary.dictionary)
        return expansions
      }),
    )
    const request = (place: number, withPositions: boolean): Found | undefined => {
      const found = expanded[place]!
      const present = found.filter((expansions) => expansions.length > 0).length
      if (present === 0 || (match !== 'any' && present < found.length)) return undefined
      const segment = this.#segments[place]!
      const { dictionary } = this.#vocabularies[place]!
      const { postingBounds, positionBounds } = dictionary
      const postingsOf = ({ from, to }: Expansion): Pending<Uint8Array> =>
        segment.range(Section.postings, postingBounds[from]!, postingBounds[to]!)
      const termsOf = (expansion: Expansion): Terms => ({
        expansion,
        postings: postingsOf(expansion),
        positions: withPositions
          ? segment.range(Section.positions, positionBounds[expansion.from]!, positionBounds[expansion.to]!)
          : undefined,
        otherWords: expansion.otherWords?.map((forms) => forms.map(postingsOf)),
      })
      return { dictionary, words: found.map((expansions) => expansions.map(termsOf)) }
    }
    return { counts, request }
  }
}
