import { Closeness, closeness, planIn, type QueryWord, wordsOf } from '@typeorm-scout/text'
import type { SearchDocument } from '../engine/document.js'
import { planOf, type TextRequest } from '../engine/request.js'
import type { Binding } from './site.js'

const KINDS = {
  [Closeness.exact]: 'exact',
  [Closeness.prefix]: 'prefix',
  [Closeness.oneTypo]: '1 typo',
  [Closeness.twoTypos]: '2 typos',
}

/** The closest that one field comes to one word of the query. */
export interface WordMatch {
  readonly word: string
  readonly field: string
  readonly weight: number
  readonly found: string
  readonly kind: string
}

export interface Explanation {
  readonly words: readonly QueryWord[]
  readonly stopWords: readonly string[]
  /** For each key that was asked about. */
  readonly matches: ReadonlyMap<string, readonly WordMatch[]>
}

/** How a text is read, and where its words are in some rows. */
export async function explainText(
  { model, searched = model, rows, engine }: Binding,
  text: string,
  match: TextRequest['match'],
  keys: readonly string[],
): Promise<Explanation> {
  const { index } = searched.schema
  const plan = await planOf(index, { text, match, typos: engine.capabilities.typos ? 2 : 0 })
  const matchesIn = (document: SearchDocument): WordMatch[] =>
    plan.words.flatMap((_, place) =>
      index.textFields.flatMap(({ name, weight }) => {
        const word = planIn(name, plan).words[place]
        if (!word) return []
        const words = (document.text[name] ?? []).flatMap(wordsOf)
        const closest = (wanted: QueryWord): { found: string; level: number }[] =>
          words
            .map((found) => ({ found, level: closeness(wanted, found, plan.language) }))
            .filter(({ level }) => level > Closeness.none)
            .sort((a, b) => b.level - a.level)
        const [best] = closest(word)
        const [synonym] = word.synonyms.flat().flatMap(closest)
        const about = { word: word.text, field: name, weight }
        if (synonym && best?.level !== Closeness.exact) return { ...about, found: synonym.found, kind: 'synonym' }
        if (!best) return []
        const isStem = best.level === Closeness.exact && best.found !== word.text
        return { ...about, found: best.found, kind: isStem ? 'stem' : KINDS[best.level as keyof typeof KINDS] }
      }),
    )
  const { documents } = await rows.documents(await rows.load(keys))
  return {
    words: plan.words,
    stopWords: plan.sequence.filter((word) => !plan.words.some((kept) => kept.text === word)),
    matches: new Map(documents.map((document) => [document.key, matchesIn(document)])),
  }
}

/** The words of each of the first searchable rows, to make realistic queries from. */
export async function sampleWords({ rows }: Binding, limit: number): Promise<string[][]> {
  const { documents } = await rows.documents((await rows.page(undefined, limit)).rows)
  return documents.map(({ text }) => Object.values(text).flat().flatMap(wordsOf)).filter((words) => words.length > 0)
}
