import {
  checkOptionNames,
  choices,
  InvalidQueryError,
  invalidArgument,
  isWeight,
  type QueryRules,
  requireCapability,
  show,
  wholeNumber,
} from '@typeorm-scout/contract'
import { type AlgorithmName, analyzerOf, LANGUAGE_CODES, type LanguageCode, languageCode } from '@typeorm-scout/text'
import type { FieldOf } from '../entity/field-types.js'
import { synonymsOf } from '../entity/match-rules.js'
import type { Synonyms } from '../entity/options.js'
import { type AlgorithmOptions, chosenAlgorithm } from '../relevance/algorithm.js'
import { type Preset, type PresetName, presetOf } from '../relevance/presets.js'
import { type CustomScore, DEFAULT_WINDOW } from '../relevance/rescoring.js'
import { weightOf } from './arguments.js'
import { MeaningBuilder } from './meaning-builder.js'
import type { BuilderState } from './state.js'
import type { SearchTarget } from './target.js'

const LARGEST_WINDOW = 100_000

/** The Builder's methods that tune how words match and how rows are scored. */
export abstract class RelevanceBuilder<T extends object> extends MeaningBuilder<T> {
  readonly #target: SearchTarget
  readonly #state: BuilderState

  constructor(target: SearchTarget, state: BuilderState) {
    super(target, state)
    this.#target = target
    this.#state = state
  }

  /**
   * Chooses which other words a word of the text matches. The default is `fuzzy`.
   *
   * ```ts
   * scout.search(User, 'stephen').using('metaphone') // finds Steven
   * ```
   */
  using(algorithm: AlgorithmName, options?: AlgorithmOptions): this {
    const chosen = chosenAlgorithm(algorithm, options)
    if (chosen.name !== 'fuzzy') requireCapability(this.#target, 'algorithms')
    return this.changed({ algorithm: chosen })
  }

  /** Adds an algorithm to try when nothing is found, or a driver to ask when the engine is down. Results then have `answeredBy`. */
  fallback(algorithm: AlgorithmName, options?: AlgorithmOptions): this
  fallback(engine: { readonly driver: string }): this
  fallback(given: unknown, options?: AlgorithmOptions): this {
    const { algorithms = [], drivers = [] } = this.#state.fallbacks ?? {}
    if (typeof given === 'object' && given !== null) {
      checkOptionNames('fallback', given, ['driver'])
      if (!this.#target.host)
        throw invalidArgument('An array has no engine that could be down. Leave that fallback() out.')
      const driver = this.#target.host.fallbackName(Reflect.get(given, 'driver'))
      return this.changed({ fallbacks: { algorithms, drivers: [...drivers, driver] } })
    }
    const chosen = chosenAlgorithm(given, options)
    if (chosen.name !== 'fuzzy') requireCapability(this.#target, 'algorithms')
    return this.changed({ fallbacks: { algorithms: [...algorithms, chosen], drivers } })
  }

  /** Each word of at least `minLength` letters (2) also matches inside other words. */
  partialMatch(options: { readonly minLength?: number } | boolean = true): this {
    if (options === false) return this.changed({ partial: undefined })
    requireCapability(this.#target, 'algorithms', 'partialMatch()')
    const given = options === true ? {} : options
    checkOptionNames('partialMatch', given, ['minLength'])
    return this.changed({ partial: wholeNumber('minLength', given.minLength ?? 2, 1) })
  }

  /** Each word matches its own forms, and only so many other words: the closest. */
  maxExpansions(count: number): this {
    requireCapability(this.#target, 'algorithms', 'maxExpansions()')
    return this.changed({ maxExpansions: wholeNumber('maxExpansions', count, 0) })
  }

  /** Leaves some words out of the text: these, or a language's. The default is the entity's language, or English. */
  ignoreStopWords(words: LanguageCode | readonly string[] = this.#target.schema.index.language ?? 'en'): this {
    const { stopWords = [], stopLanguages = [] } = this.#state.rules ?? {}
    if (Array.isArray(words))
      return this.#rules({ stopWords: [...stopWords, ...words.map(String).flatMap(this.#words)] })
    const code = languageCode(String(words))
    if (code) return this.#rules({ stopLanguages: [...stopLanguages, code] })
    throw invalidArgument(
      `There is no language ${show(words)}. Give a list of words, or a language. ${choices(words, 'Languages', LANGUAGE_CODES)}`,
    )
  }

  /**
   * Synonyms for this search, beside the entity's.
   *
   * ```ts
   * builder.withSynonyms({ laptop: ['notebook', 'macbook'] }).withSynonyms([['sofa', 'couch']])
   * ```
   */
  withSynonyms(synonyms: Synonyms): this {
    requireCapability(this.#target, 'querySynonyms')
    const added = synonymsOf(synonyms, this.#words, (problem) => {
      throw invalidArgument(`withSynonyms(): ${problem}`)
    })
    return this.#rules({ synonyms: [...(this.#state.rules?.synonyms ?? []), ...added] })
  }

  /** Multiplies the score of a row in which a field begins with the text. */
  prefixBoost(factor = 2): this {
    return this.#boost('prefixBoost', factor, { prefix: factor })
  }

  /** Multiplies the score of a row by up to so much, the more nearly it has the words together and in order. */
  proximityBoost(factor = 1.5): this {
    return this.#boost('proximityBoost', factor, { proximity: factor })
  }

  /** Multiplies the score of a row whose date is at most `days` old. The field defaults to the `@CreateDateColumn()`. */
  boostRecent(factor = 1.5, field?: FieldOf<T>, days = 30): this {
    const { values, createdAt = 'createdAt', index } = this.#target.schema
    const name: string = field ?? createdAt
    if (values.get(name)?.type !== 'date') {
      const dates = [...values.values()].flatMap((each) => (each.type === 'date' ? each.name : []))
      throw new InvalidQueryError(
        'UNKNOWN_FIELD',
        `boostRecent() needs a date of ${index.entity} that is filterable or sortable, and ${show(name)} is none. ${choices(name, 'Dates', dates)}`,
      )
    }
    if (!isWeight(days)) throw invalidArgument(`The days of boostRecent() are ${show(days)}. Give a number above 0.`)
    return this.#boost('boostRecent', factor, { recent: { factor, field: name, days } })
  }

  /**
   * Scores the best `window` matches (1,000) again, and orders them by that, whichever page is asked for.
   *
   * ```ts
   * builder.customScore((user, score) => (user.verified ? 1.5 * score : score))
   * ```
   */
  customScore(score: (entity: T, score: number) => number, options: { readonly window?: number } = {}): this {
    if (typeof score !== 'function') throw invalidArgument('customScore() needs a function of an entity and its score.')
    checkOptionNames('customScore', options, ['window'])
    const window = wholeNumber('window', options.window ?? DEFAULT_WINDOW, 1, LARGEST_WINDOW)
    const custom = { score: score as CustomScore['score'], window }
    return this.changed({ customScores: [...(this.#state.customScores ?? []), custom] })
  }

  /** Applies `blog`, `ecommerce`, `users`, `phonetic`, `exact`, one of `createScout({ presets })`, or such an object. */
  preset(preset: PresetName | Preset): this {
    const { weights = {}, ...settings } = presetOf(preset, this.#target.host?.presets)
    const { using, typoTolerance, partialMatch, ignoreStopWords, matchAny, prefixBoost, proximityBoost } = settings
    let builder = this.changed({
      fields: this.#state.fields.map(({ name, weight }) => ({
        name,
        weight: Object.hasOwn(weights, name) ? weightOf(name, weights[name]) : weight,
      })),
    })
    if (using !== undefined) builder = builder.using(using)
    if (typoTolerance !== undefined) builder = builder.typoTolerance(typoTolerance)
    if (partialMatch !== undefined) builder = builder.partialMatch(partialMatch)
    if (ignoreStopWords) builder = builder.ignoreStopWords(ignoreStopWords === true ? undefined : ignoreStopWords)
    if (matchAny !== undefined) builder = matchAny ? builder.matchAny() : builder.matchAll()
    if (prefixBoost !== undefined) builder = builder.prefixBoost(prefixBoost)
    return proximityBoost === undefined ? builder : builder.proximityBoost(proximityBoost)
  }

  /** Keeps the engine's answer for so many seconds, or until a write. `false` asks the engine. Entities are always loaded afresh. */
  cache(seconds: number | boolean = true): this {
    if (typeof seconds === 'boolean' || isWeight(seconds)) return this.changed({ cache: seconds })
    throw invalidArgument(`cache() was given ${show(seconds)}. Give seconds above 0, or true or false.`)
  }

  get #words(): (text: string) => string[] {
    return analyzerOf(this.#target.schema.index.analysis).words
  }

  #rules(changes: QueryRules): this {
    return this.changed({ rules: { ...this.#state.rules, ...changes } })
  }

  #boost(method: string, factor: unknown, changes: BuilderState['boosts']): this {
    requireCapability(this.#target, 'boosts', `${method}()`)
    if (!isWeight(factor)) throw invalidArgument(`The factor of ${method}() is ${show(factor)}. Give a number above 0.`)
    return this.changed({ boosts: { ...this.#state.boosts, ...changes } })
  }
}
