import type { Language, LanguageCode } from '@typeorm-scout/text'

const ENDINGS =
  `s es e ed ing ings edly ingly y ies ied ly ily er ers al als ally alism ality alities alize alized ance ances ancy ant ants
  antly ence ences ency encies ent ents ently able ables ably ability abilities ible ibly ibility ate ates ated ating ately ation
  ations ational ative atives atively ator ators ement ements ment ments ic ics ical ically icate icated ication icity ion ions ional
  ionally ism isms ity ities ive ives ively iveness ivity ize izes ized izing izer izers ization izations ous ously ousness ful fully
  fulness ness nesses iness ial`.split(/\s+/)

const SHORTEST_ROOT = 3

/** The words that have a word's stem: all begin with `root`, and where they can be listed they are `forms`. */
export interface Family {
  readonly root: string
  readonly forms: readonly string[] | undefined
}

function commonStart(words: readonly string[]): string {
  const [first = ''] = words
  let length = first.length
  while (!words.every((word) => word.startsWith(first.slice(0, length)))) length--
  return first.slice(0, length)
}

/**
 * No stemmer is the same in the three databases, and MySQL has none. So English forms are made here, by trying
 * endings. In another language, every word that begins with the stem counts.
 */
export function familyOf(word: string, code: LanguageCode, language: Language): Family | undefined {
  const stem = language.stem(word)
  if (code !== 'en') {
    const root = commonStart([word, stem])
    return root.length >= SHORTEST_ROOT ? { root, forms: undefined } : undefined
  }
  if (!/^[a-z]{2,}$/.test(word)) return undefined
  const bases = [stem, stem.slice(0, -1), `${stem}${stem.at(-1)}`, `${stem.slice(0, -1)}y`, `${stem.slice(0, -2)}y`]
  const candidates = bases.flatMap((base) => [base, ...ENDINGS.map((ending) => base + ending)])
  const forms = [...new Set([word, ...candidates.filter((form) => language.stem(form) === stem)])]
  return { root: commonStart(forms), forms }
}
