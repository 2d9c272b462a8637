import type { TextRequest } from '@typeorm-scout/core'
import { Closeness, hashOfWords, type QueryPlan } from '@typeorm-scout/text'
import { type Manifest, Section, wholeFieldSection } from '../format/manifest.js'
import type { Reader } from '../storage/reader.js'
import type { SegmentReader } from '../storage/segment-reader.js'
import { countDocuments, type Expansion, expand } from './expand.js'
import { withPhrase } from './phrase.js'
import { occurrenceWeights, Ranking } from './ranking.js'
import { type Matches, Scorer } from './scorer.js'

const NO_MATCHES: Matches = { docs: new Uint32Array(0), scores: undefined }

/**
 * Loads the dictionaries, with whatever else the reader has been asked for, and then the postings
 * that they lead to. Gives for each segment a function that scores it without awaiting.
 */
export async function prepareText(
  manifest: Manifest,
  reader: Reader,
  segments: readonly SegmentReader[],
  request: TextRequest,
  plan: QueryPlan,
): Promise<(() => Matches)[]> {
  const { textFields } = manifest.layout
  const searched = textFields.flatMap((name, field) =>
    request.fields.some((each) => each.name === name) ? [field] : [],
  )
  const opened = segments.map((segment) => ({
    segment,
    dictionary: segment.dictionary(),
    stems: plan.language && plan.match !== 'phrase' ? segment.stems() : undefined,
    wholeFields: searched.map((field) => segment.hashes(wholeFieldSection(field))),
  }))
  await reader.load()

  const counts = plan.words.map(() => new Array<number>(Closeness.exact + 1).fill(0))
  const phrased = plan.match === 'phrase' && plan.sequence.length > 1
  const expanded = opened.map(({ segment, dictionary: { value: dictionary }, stems }) => {
    const found = plan.words.map((word, i) => {
      const expansions = expand(word, dictionary, stems?.value, plan.language)
      countDocuments(counts[i]!, expansions, dictionary)
      return expansions
    })
    const present = found.filter((expansions) => expansions.length > 0).length
    if (present === 0 || (plan.match !== 'any' && present < found.length)) return undefined
    const { postingBounds, positionBounds } = dictionary
    const postingsOf = ({ from, to }: Expansion): ReturnType<typeof segment.range> =>
      segment.range(Section.postings, postingBounds[from]!, postingBounds[to]!)
    return found.map((expansions) =>
      expansions.map((expansion) => ({
        expansion,
        postings: postingsOf(expansion),
        companions: expansion.companions?.map((forms) => forms.map(postingsOf)),
        positions: phrased
          ? segment.range(Section.positions, positionBounds[expansion.from]!, positionBounds[expansion.to]!)
          : undefined,
      })),
    )
  })
  await reader.load()

  const ranking = new Ranking(
    plan,
    counts,
    manifest.segments.reduce((sum, { docs }) => sum + docs, 0),
  )
  const weights = occurrenceWeights(manifest, request.fields)
  const scorer = new Scorer(
    ranking,
    weights,
    plan.exactFields.size === 0
      ? weights
      : weights.map((weight, at) => (plan.exactFields.has(textFields[at >> 8]!) ? 0 : weight)),
    textFields.length,
    plan.match !== 'any',
  )
  const hash = hashOfWords(plan.sequence)
  const places = new Map(plan.words.map(({ text }, place) => [text, place]))
  return opened.map(({ segment, dictionary, wholeFields }, i) => () => {
    const loaded = expanded[i]
    if (!loaded) return NO_MATCHES
    const words = loaded.map((parts, word) => ({
      length: plan.words[word]!.text.length,
      expansions: parts.map(({ expansion, postings, companions }) => ({
        ...expansion,
        postings: postings.value,
        among: companions && scorer.having(companions.map((forms) => forms.map(({ value }) => value))),
      })),
    }))
    const whole = new Set(wholeFields.flatMap((table) => table.value.docsWith(hash)))
    const matches = scorer.score(segment.segment.docs, dictionary.value, words, whole)
    if (!phrased) return matches
    const phrase = plan.sequence.map((word) => {
      const { postings, positions } = loaded[places.get(word)!]![0]!
      return { postings: postings.value, positions: positions!.value }
    })
    return {
      ...matches,
      docs: withPhrase(matches.docs, phrase, textFields.length, (field) => searched.includes(field)),
    }
  })
}
