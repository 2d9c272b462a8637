import {
  and,
  type JsonQuery,
  parseExtended,
  parseJsonQuery,
  parseSearchString,
  parseUrlFilters,
  type QueryNode,
  type SyntaxHelp,
  type UrlOptions,
  type UrlParameters,
} from '@typeorm-scout/query'
import { asFilter, onIndex, partsOf } from '../language/criteria.js'
import { helpOf } from '../language/help.js'
import { keywordNamed } from '../language/keywords.js'
import type { QueryOptions } from '../language/options.js'
import { type Reading, read, readTree, vocabularyOf } from '../language/reading.js'
import { RelevanceBuilder } from './relevance-builder.js'
import type { BuilderState } from './state.js'
import type { SearchTarget } from './target.js'

export interface FilteredOptions<T> extends QueryOptions<T>, Pick<UrlOptions, 'modeParameter' | 'separator'> {
  /** Parameters that are no filters, beside `page`, `perPage`, `cursor`, `q` and tracking ones. */
  readonly ignore?: readonly string[] | undefined
}

/** The Builder's methods that take a user's query. Each query is one group, which holds beside all other conditions. */
export abstract class LanguageBuilder<T extends object> extends RelevanceBuilder<T> {
  readonly #target: SearchTarget
  readonly #state: BuilderState

  constructor(target: SearchTarget, state: BuilderState) {
    super(target, state)
    this.#target = target
    this.#state = state
  }

  /**
   * ```ts
   * builder.usingSearchString('title:"My post" or not published sort:-createdAt')
   * ```
   */
  usingSearchString(text: string | null | undefined, options?: QueryOptions<T>): this {
    return this.#with(readTree(vocabularyOf('usingSearchString', this.#target, options), text ?? '', parseSearchString))
  }

  /**
   * ```ts
   * builder.filtered(new URLSearchParams('status=draft,review&views=(ge)100&sort=-views'))
   * ```
   */
  filtered(parameters: UrlParameters, options: FilteredOptions<T> = {}): this {
    const { modeParameter, separator, ignore = [], ...others } = options
    const root = vocabularyOf('filtered', this.#target, others)
    const isIgnored = (name: string, isUsual: boolean): boolean =>
      ignore.includes(name) || (isUsual && root.find(name).length === 0 && !keywordNamed(root, name))
    // A field named "mode" is a field, unless the application says otherwise.
    const mode = modeParameter ?? (root.find('mode').length > 0 ? '_mode' : 'mode')
    return this.#with(
      read(root, ({ limits }) =>
        parseUrlFilters(parameters, { limits, separator, modeParameter: mode, ignore: isIgnored }),
      ),
    )
  }

  /**
   * ```ts
   * builder.usingJson({ views: ['>', 100], or: ['pinned', { 'tags.name': ['news', 'sport'] }] })
   * ```
   */
  usingJson(json: JsonQuery | undefined, options?: QueryOptions<T>): this {
    return this.#with(
      read(vocabularyOf('usingJson', this.#target, options), (parsing) => parseJsonQuery(json, parsing)),
    )
  }

  /** Takes what a parser of `typeorm-scout/query` gave, here or in a browser. */
  usingTree(tree: QueryNode, options?: QueryOptions<T>): this {
    return this.#with(readTree(vocabularyOf('usingTree', this.#target, options), tree))
  }

  /** Reads the search's text as `=exact ^prefix suffix$ !not 'include | ( ) "phrase"`. A plain word may be anywhere in a field. */
  extended(options?: QueryOptions<T>): this {
    const { text } = this.#state
    const reading = readTree(
      vocabularyOf('extended', this.#target, options),
      text.trim() === '*' ? '' : text,
      parseExtended,
    )
    return this.#with(reading, { text: '' })
  }

  /** The names and forms that a search string can have here, for a help text and for `completeSearchString`. */
  syntaxHelp(options?: QueryOptions<T>): SyntaxHelp {
    return helpOf(vocabularyOf('syntaxHelp', this.#target, options))
  }

  #with({ criterion, keywords }: Reading, changes: Partial<BuilderState> = {}): this {
    const { constraints, criteria = [], sort, window = {} } = this.#state
    const parts = partsOf(onIndex(criterion))
    const filters = parts.flatMap((part) => asFilter(part) ?? [])
    const others = [...criteria, ...parts.filter((part) => !asFilter(part))]
    const { limit = window.limit, offset = window.offset, selection = this.#state.selection } = keywords
    return this.changed({
      ...changes,
      constraints: filters.length > 0 ? [...constraints, and(filters)] : constraints,
      sort: [...sort, ...keywords.sort],
      ...(others.length > 0 && { criteria: others }),
      ...((limit ?? offset) !== undefined && { window: { limit, offset } }),
      ...(selection && { selection }),
    })
  }
}
