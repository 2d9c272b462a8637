// What a document is found by beside its words. A document that an earlier release wrote lacks these, and is found by its words.

import { analyzerOf, isCompounding, type Language, type LanguageCode, type QueryWord } from '@typeorm-scout/text'

/** No text has a word that begins so, and it is more than two typos from any. */
const ENDING = '###'
const SHORTEST_ENDING = 4
const SHORTEST_COMPOUND = 7
/** These bound what a long text adds to an index. */
const MOST_RUNS = 200
const MOST_COMPOUNDS = 24
const ACCENT_MARK = /^\p{Co}/u

/** A server looks up beginnings and not endings, so a compound is kept backwards too. */
function backwards(word: string): string {
  return ENDING + [...word].reverse().join('')
}

/** Whether a term is one of `endingsOf`. */
export function isEnding({ text }: { readonly text: string }): boolean {
  return text.startsWith(ENDING)
}

/** Runs of words: the parts of camel case, tied words and long numbers as one, and the endings of compounds. */
export function innerWordsOf(
  texts: readonly string[] | undefined,
  words: readonly (readonly string[])[],
  code: LanguageCode | undefined,
  language: Language | undefined,
): { words: string[][]; stems: string[][] } {
  const analyzer = analyzerOf(undefined)
  const found = (texts ?? [])
    .flatMap((text) => [...analyzer.compounds(text).map((token) => [token]), ...analyzer.innerWords(text)])
    .map((run) => run.map(({ word }) => word))
    .filter(([first]) => first !== undefined && !ACCENT_MARK.test(first))
  const runs = [...new Map(found.map((run) => [run.join(' '), run])).values()].slice(0, MOST_RUNS)
  if (!language) return { words: runs, stems: runs }
  const long = isCompounding(code) ? words.flat().filter((word) => word.length >= SHORTEST_COMPOUND) : []
  const endings = [...new Set(long)].slice(0, MOST_COMPOUNDS).map((word) => backwards(language.stem(word)))
  const stems = runs.map((run) => run.map((word) => language.stem(word)))
  return { words: runs, stems: endings.length > 0 ? [...stems, endings] : stems }
}

/** For each compound that ends with a word, the stems of its document have a word that begins with one of these. */
export function endingsOf({ text, stem = text, compoundPart }: QueryWord): string[] {
  return compoundPart ? [...new Set([text, stem])].filter(({ length }) => length >= SHORTEST_ENDING).map(backwards) : []
}
