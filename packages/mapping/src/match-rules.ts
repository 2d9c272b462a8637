import { choices, show } from '@typeorm-scout/contract'
import { DEFAULT_TYPOS, type MatchRules, type Synonym, type TypoRules, wordsOf } from '@typeorm-scout/text'
import type { Row } from './entity-class.js'
import type { MappingOptions } from './options.js'
import { wordListIn } from './word-list.js'

type Fail = (problem: string) => never

// Meilisearch looks no further.
const MOST_SYNONYM_WORDS = 3
const LONGEST_MINIMUM = 128

type Words = (text: string) => string[]

/** The `synonyms`, `stopWords` and `typos` options, checked and folded. */
export function matchRulesOf(
  options: MappingOptions<Row>,
  textFields: readonly string[],
  fail: Fail,
  words: Words = wordsOf,
): MatchRules {
  return {
    stopWords: stopWordsOf(options.stopWords ?? [], fail).flatMap((text) => words(text)),
    synonyms: synonymsOf(options.synonyms ?? [], words, fail),
    typos: typoRulesOf(options.typos ?? true, textFields, words, fail),
  }
}

function stopWordsOf(given: unknown, fail: Fail): readonly string[] {
  if (Array.isArray(given)) return textsIn('stopWords', given, fail)
  const { file, encoding, ...others } = Object(given) as Row
  const isFile = (typeof file === 'string' || file instanceof URL) && Object.keys(others).length === 0
  if (isFile) return wordListIn(file, encoding === undefined ? undefined : String(encoding), fail)
  return fail(`"stopWords" is ${show(given)}. Give a list of texts, or { file: 'stop-words.txt' }.`)
}

function textsIn(option: string, texts: unknown, fail: Fail): readonly string[] {
  if (Array.isArray(texts) && texts.every((text) => typeof text === 'string')) return texts
  return fail(`"${option}" is ${show(texts)}. Give a list of texts.`)
}

export function synonymsOf(given: unknown, words: Words, fail: Fail): Synonym[] {
  const isTable = typeof given === 'object' && given !== null && !Array.isArray(given)
  const entries = isTable ? Object.entries(given).map(([from, to]) => ({ from, to })) : given
  const misshapen = (): never =>
    fail(`"synonyms" must be a list of groups, such as ['sofa', 'couch'], or of { from: 'phone', to: ['iphone'] }.`)
  const phrases = (texts: unknown): string[] =>
    [texts].flat().map((text) => {
      if (typeof text !== 'string') return misshapen()
      return words(text).join(' ') || fail(`the synonym ${show(text)} has no word. Remove it.`)
    })
  const targets = new Map<string, Set<string>>()
  for (const entry of Array.isArray(entries) ? (entries as unknown[]) : misshapen()) {
    const { from, to } = Array.isArray(entry) ? { from: entry, to: entry } : (Object(entry) as Row)
    for (const source of phrases(from)) {
      if (source.split(' ').length > MOST_SYNONYM_WORDS) {
        fail(
          `the synonym ${show(source)} has more than ${MOST_SYNONYM_WORDS} words. ` +
            'A longer text can only stand in the "to" of { from, to }.',
        )
      }
      const others = phrases(to).filter((target) => target !== source)
      if (others.length > 0) targets.set(source, new Set([...(targets.get(source) ?? []), ...others]))
    }
  }
  return Array.from(targets, ([from, to]) => ({ from: from.split(' '), to: [...to].map((text) => text.split(' ')) }))
}

function typoRulesOf(given: unknown, textFields: readonly string[], words: Words, fail: Fail): TypoRules | undefined {
  if (typeof given === 'boolean') return given ? DEFAULT_TYPOS : undefined
  if (typeof given !== 'object' || Array.isArray(given))
    fail(`"typos" is ${show(given)}. Give false, or an object such as { oneTypo: 5, exceptFields: ['sku'] }.`)
  const rules = given as Row
  const known = Object.keys(DEFAULT_TYPOS)
  const unknown = Object.keys(rules).find((name) => !known.includes(name))
  if (unknown !== undefined) fail(`"typos" has no option "${unknown}". ${choices(unknown, 'Options', known)}`)
  const letters = (name: 'oneTypo' | 'twoTypos', least: number): number => {
    const value = rules[name] ?? Math.max(least, DEFAULT_TYPOS[name])
    if (typeof value === 'number' && Number.isInteger(value) && value >= least && value <= LONGEST_MINIMUM) return value
    return fail(`"typos.${name}" is ${show(value)}. Give a number of letters from ${least} to ${LONGEST_MINIMUM}.`)
  }
  const oneTypo = letters('oneTypo', 3)
  const exceptFields = textsIn('typos.exceptFields', rules.exceptFields ?? [], fail)
  const stray = exceptFields.find((name) => !textFields.includes(name))
  if (stray !== undefined)
    fail(`"typos.exceptFields" has "${stray}", which is not searched. ${choices(stray, 'Searched fields', textFields)}`)
  return {
    oneTypo,
    twoTypos: letters('twoTypos', Math.max(5, oneTypo)),
    exceptFields,
    exceptWords: textsIn('typos.exceptWords', rules.exceptWords ?? [], fail).flatMap((text) => words(text)),
  }
}
