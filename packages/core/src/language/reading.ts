import { QueryInputError } from '@typeorm-scout/contract'
import { checkQuery, type ParseOptions, type QueryLimits, type QueryNode, QuerySyntaxError } from '@typeorm-scout/query'
import type { SearchTarget } from '../builder/target.js'
import { type Criterion, EVERY_ROW, NO_ROW } from './criteria.js'
import { Keywords } from './keywords.js'
import { type AnyQueryOptions, checkQueryOptions, QUERY_OPTIONS, type QueryOptions } from './options.js'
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
  target: SearchTarget,
  options: QueryOptions<T> | undefined,
): Vocabulary {
  if (options === undefined) return new Vocabulary(target, undefined)
  checkQueryOptions(`${method}()`, options as AnyQueryOptions, QUERY_OPTIONS)
  return new Vocabulary(target, options as AnyQueryOptions).check()
}
