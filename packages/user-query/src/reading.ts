import { QueryInputError } from '@typeorm-scout/contract'
import {
  checkQuery,
  type ParseOptions,
  parseUrlFilters,
  type QueryLimits,
  type QueryNode,
  QuerySyntaxError,
  type UrlOptions,
  type UrlParameters,
} from '@typeorm-scout/query'
import { type Criterion, EVERY_ROW, NO_ROW } from './criteria.js'
import { Keywords, keywordNamed } from './keywords.js'
import { type AnyQueryOptions, checkQueryOptions, QUERY_OPTIONS, type QueryOptions } from './options.js'
import type { QueriedEntity } from './queried-entity.js'
import { Resolver } from './resolver.js'
import { Vocabulary } from './vocabulary.js'

export interface Reading {
  readonly criterion: Criterion
  readonly keywords: Keywords
}

export type Parser = (options: { limits: QueryLimits | undefined; lenient: boolean }) => QueryNode

/** Parses a user's query and checks it against an entity, by its `onError`. `text` is what positions are in. */
export function read(root: Vocabulary, parse: Parser, text?: string): Reading {
  const { onError = 'throw', limits } = root.options
  const lenient = onError === 'lenient'
  const resolver = new Resolver(root, (error, position) => {
    if (error instanceof QueryInputError) throw error
    if (lenient && error.code !== 'LIMIT_EXCEEDED') return text !== undefined
    const place = text === undefined || position === undefined ? undefined : { text, position }
    throw new QueryInputError(error.code, new QuerySyntaxError(error.message, place))
  })
  try {
    return { criterion: resolver.resolve(parse({ limits, lenient })), keywords: resolver.keywords }
  } catch (cause) {
    const error = cause instanceof QuerySyntaxError ? new QueryInputError(cause.code, cause) : cause
    if (!(error instanceof QueryInputError) || onError === 'throw' || lenient) throw error
    return { criterion: onError === 'all' ? EVERY_ROW : NO_ROW, keywords: new Keywords(root) }
  }
}

/** For a text in the syntax of `parse`, or for a tree. */
export function readTree(
  root: Vocabulary,
  query: unknown,
  parse?: (text: string, options: ParseOptions) => QueryNode,
): Reading {
  const text = typeof query === 'string' ? query : undefined
  const parser: Parser = (options) => {
    if (parse) return parse(query as string, options)
    checkQuery(query, options.limits)
    return query
  }
  return read(root, parser, text)
}

export function vocabularyOf<T>(
  method: string,
  entity: QueriedEntity,
  options: QueryOptions<T> | undefined,
): Vocabulary {
  if (options === undefined) return new Vocabulary(entity, undefined)
  checkQueryOptions(`${method}()`, options as AnyQueryOptions, QUERY_OPTIONS)
  return new Vocabulary(entity, options as AnyQueryOptions).check()
}

export interface FilteredOptions<T> extends QueryOptions<T>, Pick<UrlOptions, 'modeParameter' | 'separator'> {
  /** Parameters that are no filters, beside `page`, `perPage`, `cursor`, `q` and tracking ones. */
  readonly ignore?: readonly string[] | undefined
}

export function readUrlFilters<T>(
  entity: QueriedEntity,
  parameters: UrlParameters,
  options: FilteredOptions<T>,
): Reading {
  const { modeParameter, separator, ignore = [], ...others } = options
  const root = vocabularyOf('filtered', entity, others)
  const isIgnored = (name: string, isUsual: boolean): boolean =>
    ignore.includes(name) || (isUsual && root.find(name).length === 0 && !keywordNamed(root, name))
  // A field named "mode" is a field, unless the application says otherwise.
  const mode = modeParameter ?? (root.find('mode').length > 0 ? '_mode' : 'mode')
  return read(root, ({ limits }) =>
    parseUrlFilters(parameters, { limits, separator, modeParameter: mode, ignore: isIgnored }),
  )
}
