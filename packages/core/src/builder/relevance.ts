import {
  checkOptionNames,
  choices,
  InvalidQueryError,
  invalidArgument,
  isWeight,
  requireCapability,
  show,
  wholeNumber,
} from '@typeorm-scout/contract'
import { type Synonyms, synonymsOf } from '@typeorm-scout/mapping'
import { analyzerOf, LANGUAGE_CODES, type LanguageCode, languageCode } from '@typeorm-scout/text'
import { boostField } from '../options/boost-field.js'
import { presetOf } from '../options/presets.js'
import { driverName, driverNamed } from '../options/settings.js'
import { type AlgorithmOptions, type ChosenAlgorithm, chosenAlgorithm } from '../search/algorithm.js'
import { type Changes, type CustomScore, DEFAULT_WINDOW, initialState, type SearchState } from '../search/state.js'
import type { SearchSource } from '../sources/search-source.js'
import { searchText, weightOf } from './arguments.js'

// The Builder's methods that tune how words match and how rows are scored.

const LARGEST_WINDOW = 100_000

export function matching(match: SearchState['match'] | 'most'): Changes {
  return { match: match === 'most' ? 'all' : match, most: match === 'most', expanded: false }
}

export function boostedBy({ schema }: SearchSource, name: unknown): Changes {
  const unknown = (problem: string): Error => new InvalidQueryError('UNKNOWN_FIELD', problem)
  return { boostBy: name === null ? undefined : boostField(schema, name, unknown) }
}

export function withTypos(edits: number | boolean): Changes {
  return { typos: wholeNumber('typoTolerance', typeof edits === 'boolean' ? 2 * Number(edits) : edits, 0, 3) }
}

export function algorithmFor(source: SearchSource, name: unknown, options?: AlgorithmOptions): ChosenAlgorithm {
  const chosen = chosenAlgorithm(name, options)
  if (chosen.name !== 'fuzzy') requireCapability(source, 'algorithms')
  return chosen
}

export function withFallback(
  source: SearchSource,
  { fallbacks }: SearchState,
  given: unknown,
  options: AlgorithmOptions | undefined,
): Changes {
  const { algorithms = [], drivers = [] } = fallbacks ?? {}
  if (typeof given !== 'object' || given === null)
    return { fallbacks: { algorithms: [...algorithms, algorithmFor(source, given, options)], drivers } }
  checkOptionNames('fallback', given, ['driver'])
  if (source.kind === 'array')
    throw invalidArgument('An array has no engine that could be down. Leave that fallback() out.')
  const { settings } = source.context
  const driver = driverName(Reflect.get(given, 'driver'), settings.builtIn.aliases)
  if (!settings.builtIn.exclusive) driverNamed(settings, driver)
  return { fallbacks: { algorithms, drivers: [...drivers, driver] } }
}

export function withPartialMatch(source: SearchSource, options: { readonly minLength?: number } | boolean): Changes {
  if (options === false) return { partial: undefined }
  requireCapability(source, 'algorithms', 'partialMatch()')
  const given = options === true ? {} : options
  checkOptionNames('partialMatch', given, ['minLength'])
  return { partial: wholeNumber('minLength', given.minLength ?? 2, 1) }
}

export function inLanguage(name: unknown): Changes {
  const language = languageCode(String(name))
  if (language) return { language }
  throw invalidArgument(`There is no language ${show(name)}. ${choices(name, 'Languages', LANGUAGE_CODES)}`)
}

export function withStopWords(
  { schema: { index } }: SearchSource,
  { rules, language }: SearchState,
  words: LanguageCode | readonly string[] = language ?? index.language ?? 'en',
): Changes {
  if (Array.isArray(words)) {
    const added = words.map(String).flatMap(analyzerOf(index.analysis).words)
    return { rules: { ...rules, stopWords: [...(rules?.stopWords ?? []), ...added] } }
  }
  const code = languageCode(String(words))
  if (code) return { rules: { ...rules, stopLanguages: [...(rules?.stopLanguages ?? []), code] } }
  throw invalidArgument(
    `There is no language ${show(words)}. Give a list of words, or a language. ${choices(words, 'Languages', LANGUAGE_CODES)}`,
  )
}

export function withSynonyms(source: SearchSource, { rules }: SearchState, synonyms: Synonyms): Changes {
  requireCapability(source, 'querySynonyms')
  const added = synonymsOf(synonyms, analyzerOf(source.schema.index.analysis).words, (problem) => {
    throw invalidArgument(`withSynonyms(): ${problem}`)
  })
  return { rules: { ...rules, synonyms: [...(rules?.synonyms ?? []), ...added] } }
}

function checkBoost(source: SearchSource, method: string, factor: unknown): void {
  requireCapability(source, 'boosts', `${method}()`)
  if (!isWeight(factor)) throw invalidArgument(`The factor of ${method}() is ${show(factor)}. Give a number above 0.`)
}

export function withBoost(
  source: SearchSource,
  { boosts }: SearchState,
  kind: 'prefix' | 'proximity',
  factor: number,
): Changes {
  checkBoost(source, `${kind}Boost`, factor)
  return { boosts: { ...boosts, [kind]: factor } }
}

export function withRecentBoost(
  source: SearchSource,
  { boosts }: SearchState,
  { factor, field, days }: { factor: number; field: string | undefined; days: number },
): Changes {
  const { values, createdAt = 'createdAt', index } = source.schema
  const name = field ?? createdAt
  if (values.get(name)?.type !== 'date') {
    const dates = [...values.values()].flatMap((each) => (each.type === 'date' ? each.name : []))
    throw new InvalidQueryError(
      'UNKNOWN_FIELD',
      `boostRecent() needs a date of ${index.entity} that is filterable or sortable, and ${show(name)} is none. ${choices(name, 'Dates', dates)}`,
    )
  }
  if (!isWeight(days)) throw invalidArgument(`The days of boostRecent() are ${show(days)}. Give a number above 0.`)
  checkBoost(source, 'boostRecent', factor)
  return { boosts: { ...boosts, recent: { factor, field: name, days } } }
}

export function withCustomScore(state: SearchState, score: unknown, options: { readonly window?: number }): Changes {
  if (typeof score !== 'function') throw invalidArgument('customScore() needs a function of an entity and its score.')
  checkOptionNames('customScore', options, ['window'])
  const window = wholeNumber('window', options.window ?? DEFAULT_WINDOW, 1, LARGEST_WINDOW)
  return { customScores: [...(state.customScores ?? []), { score: score as CustomScore['score'], window }] }
}

export function withPreset(source: SearchSource, state: SearchState, preset: unknown): SearchState {
  const { weights = {}, ...settings } = presetOf(preset, source.presets)
  const { using, typoTolerance, partialMatch, ignoreStopWords, matchAny, prefixBoost, proximityBoost } = settings
  const next = {
    ...state,
    fields: state.fields.map(({ name, weight }) => ({
      name,
      weight: Object.hasOwn(weights, name) ? weightOf(name, weights[name]) : weight,
    })),
  }
  const apply = (changes: Changes): void => void Object.assign(next, changes)
  if (using !== undefined) apply({ algorithm: algorithmFor(source, using) })
  if (typoTolerance !== undefined) apply(withTypos(typoTolerance))
  if (partialMatch !== undefined) apply(withPartialMatch(source, partialMatch))
  if (ignoreStopWords) apply(withStopWords(source, next, ignoreStopWords === true ? undefined : ignoreStopWords))
  if (matchAny !== undefined) apply(matching(matchAny ? 'any' : 'all'))
  if (prefixBoost !== undefined) apply(withBoost(source, next, 'prefix', prefixBoost))
  if (proximityBoost !== undefined) apply(withBoost(source, next, 'proximity', proximityBoost))
  return next
}

/** What a search begins with: its text, in all the searched fields, under the entity's options and preset. */
export function startingState(source: SearchSource, text: unknown): SearchState {
  const { preset, match, boostBy } = source.defaults
  const state = {
    ...initialState(searchText(text), source.schema.index.textFields),
    ...(match !== undefined && matching(match)),
    boostBy,
  }
  return preset === undefined ? state : withPreset(source, state, preset)
}
