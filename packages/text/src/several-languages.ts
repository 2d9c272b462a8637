import { LANGUAGE_CODES, type LanguageCode, loadLanguage } from './language.js'
import { type QueryPlan, type Variant, wholeWord } from './query-plan.js'

/** The languages of an index that has several: one for each field, or for each row, which a value field tells. */
export type Languages = { readonly byField: Readonly<Record<string, LanguageCode>> } | { readonly rowField: string }

/** Later words have no other forms, which bounds the cost of any text. */
const WORDS_WITH_FORMS = 32

/** The plan, with each word's forms in each language, where that language holds. `ofRows` are those that some row has. */
export async function inLanguages(
  plan: QueryPlan,
  languages: Languages,
  ofRows: readonly LanguageCode[] = LANGUAGE_CODES,
): Promise<QueryPlan> {
  if (plan.match === 'phrase' || plan.tree) return plan
  const byField = 'byField' in languages ? Object.entries(languages.byField) : undefined
  const codes = byField ? [...new Set(byField.map(([, code]) => code))] : ofRows
  const loaded = await Promise.all(codes.map(loadLanguage))
  const words = plan.words.map((word, place) => {
    if (place >= WORDS_WITH_FORMS) return word
    const forms = codes.map((code, at): Variant => {
      const scope = byField ? { fields: byField.flatMap(([name, own]) => (own === code ? name : [])) } : { rows: code }
      return {
        kind: 'spelling',
        before: [],
        word: { ...wholeWord(word.text, loaded[at]), language: loaded[at] },
        ...scope,
      }
    })
    return { ...word, variants: [...(word.variants ?? []), ...forms] }
  })
  return { ...plan, words }
}
