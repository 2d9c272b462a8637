import { type QueryPlan, type QueryWord, type Variant, wholeWord } from '@typeorm-scout/text'
import { endingsOf } from './inner-words.js'

/** One way in which a document may have a word, as a plan that takes a server one query. */
export interface Way {
  readonly plan: QueryPlan
  /** Set if the query finds no other documents: the word that asks for the same within a longer query. */
  readonly word?: QueryWord
}

/** A server needs a letter to look up. */
function sharedStart([from, to]: readonly [string, string]): string {
  return from.slice(0, -1) === to.slice(0, -1) ? from.slice(0, -1) : ''
}

/** Together, they find every document that has a word of a lenient plan. */
export function waysOf(plan: QueryPlan, word: QueryWord): Way[] {
  const asking = (...words: QueryWord[]): QueryPlan => ({ ...plan, match: 'all', words })
  const whole = (text: string): QueryWord => wholeWord(text, undefined)
  const starting = (text: string): QueryWord => ({ ...whole(text), prefix: true })
  const forms = (own: QueryWord): Way[] =>
    [{ ...own, stem: undefined }, ...(own.stem === undefined || own.stem === own.text ? [] : [whole(own.stem)])].map(
      (form) => ({ plan: asking(form), word: form }),
    )
  const ofVariant = ({ before, word: last }: Variant): Way[] => {
    if (before.length === 0) return forms(last)
    const sequence = [...before, last.text]
    const phrase: Way = {
      plan: { ...plan, match: 'phrase', sequence, words: [...new Set(sequence)].map(whole) },
      word: whole(sequence.join(' ')),
    }
    // A phrase takes no prefix and no stem, so those are asked for with the words in any place.
    const others = forms(last).flatMap(({ word: form }) =>
      form?.prefix || form?.text !== last.text ? (form ?? []) : [],
    )
    return [phrase, ...others.map((form) => ({ plan: asking(...before.map(whole), form) }))]
  }
  const starts = [...new Set((word.beginnings ?? []).map(sharedStart))].filter(Boolean)
  return [
    ...forms(word),
    ...(word.variants ?? []).flatMap(ofVariant),
    ...starts.map((start) => ({ plan: asking(starting(start)) })),
    ...endingsOf(word).map((ending) => ({ plan: asking(starting(ending)), word: starting(ending) })),
  ]
}
