import { Closeness, closeness, loadLanguage, planQuery, type QueryWord, wordsOf } from '@typeorm-scout/text'
import type { SearchDocument } from '../engine/document.js'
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
  { model, rows, engine }: Binding,
  text: string,
  match: 'all' | 'any' | 'phrase',
  keys: readonly string[],
): Promise<Explanation> {
  const { language, textFields } = model.schema.index
  const plan = planQuery({ text, match, typos: engine.capabilities.typos ? 2 : 0 }, await loadLanguage(language))
  const matchesIn = (document: SearchDocument): WordMatch[] =>
    plan.words.flatMap((word) =>
      textFields.flatMap(({ name, weight }) => {
        const candidates = (document.text[name] ?? [])
          .flatMap(wordsOf)
          .map((found) => ({ found, level: closeness(word, found, plan.language) }))
        const [best] = candidates.filter(({ level }) => level > Closeness.none).sort((a, b) => b.level - a.level)
        if (!best) return []
        const kind =
          best.level === Closeness.exact && best.found !== word.text ? 'stem' : KINDS[best.level as keyof typeof KINDS]
        return { word: word.text, field: name, weight, found: best.found, kind }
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
