import { checkOptionNames, choices, invalidOption, show } from '@typeorm-scout/contract'
import type { FieldOf } from '@typeorm-scout/mapping'
import type { JsonQuery, QueryLimits, QueryOperator } from '@typeorm-scout/query'
import { clockOf } from './time-zone.js'

/** A name that may also be of a related entity, where no type can follow. */
type Name<T> = FieldOf<T> | (string & Record<never, never>)
type OneOrMore<V> = V | readonly V[]
type ByName<T, V> = { readonly [P in Name<T>]?: V }

/** A validator of Zod, Valibot, ArkType or another library that follows Standard Schema. It must not be async. */
export interface Validator {
  readonly '~standard': {
    readonly validate: (value: unknown) => ValidationResult | Promise<ValidationResult>
  }
}

export interface ValidationResult {
  readonly value?: unknown
  readonly issues?: readonly { readonly message: string }[] | undefined
}

/** Gives the conditions that stand for a test, or undefined to have it run as usual. */
export type CustomFilter = (test: {
  readonly operator: QueryOperator
  readonly values: readonly (string | null)[]
}) => JsonQuery | undefined

export const KEYWORDS = {
  fields: ['fields', 'select'],
  sort: ['sort'],
  limit: ['limit'],
  offset: ['from', 'offset'],
  has: ['has', 'is'],
  lacks: ['no'],
} as const

export type Keyword = keyof typeof KEYWORDS

/** The options of users' queries that do not name fields. */
export interface SharedQueryOptions {
  /** What a malformed query gives: an error (the default), no rows, all rows, or the best reading of it. */
  readonly onError?: 'throw' | 'none' | 'all' | 'lenient' | undefined
  /** `relations` is how many a path may go through. The default is 4. */
  readonly limits?: (QueryLimits & { readonly relations?: number | undefined }) | undefined
  /** Other names for the keywords, or `false` to switch one off. */
  readonly keywords?: { readonly [K in Keyword]?: OneOrMore<string> | false } | undefined
  /** An IANA name, such as `Europe/Paris`. The default is UTC. */
  readonly timeZone?: string | undefined
  readonly now?: (() => Date) | undefined
  /** How `03/04/2020` is read. Without it, such a date is refused. */
  readonly dateOrder?: 'dmy' | 'mdy' | undefined
  /** The default is `monday`. */
  readonly weekStart?: 'monday' | 'saturday' | 'sunday' | undefined
  /** `title:foo` finds the text anywhere in the field, in any case. */
  readonly loose?: boolean | undefined
}

/** How search strings, URL filters and JSON queries are read. */
export interface QueryOptions<T> extends SharedQueryOptions {
  /** The relations that users may test, count and select. Inside one, the related entity's own declaration holds. */
  readonly relations?: readonly Name<T>[] | undefined
  /** Users may name only these fields and relations. */
  readonly only?: readonly Name<T>[] | undefined
  /** Users may not name these. */
  readonly except?: readonly Name<T>[] | undefined
  /** Where a bare word is looked for. The default is all the searched fields. */
  readonly wordFields?: readonly Name<T>[] | undefined
  /** Other names, each for one field or for any of several. As pairs, a name may be a pattern. */
  readonly aliases?:
    | Readonly<Record<string, OneOrMore<Name<T>>>>
    | readonly (readonly [name: string | RegExp, fields: OneOrMore<Name<T>>])[]
    | undefined
  /** What users may write for a field's values. */
  readonly values?:
    | ByName<T, Readonly<Record<string, OneOrMore<string | number | bigint | boolean | null>>>>
    | undefined
  /** Checks each of a field's values, when it has the field's type. */
  readonly validate?: ByName<T, Validator> | undefined
  /** Checks the list of a condition's values. */
  readonly validateList?: ByName<T, Validator> | undefined
  /** Whether a name that stands alone tests its field. By default it does for booleans, dates and `relations`. */
  readonly bare?: ByName<T, boolean> | undefined
  /** Words with a meaning of their own, such as `[/^#(.+)/, ([, tag]) => ({ 'tags.name': tag })]`. */
  readonly tokens?:
    | readonly (readonly [pattern: RegExp, meaning: (match: RegExpMatchArray) => JsonQuery | undefined])[]
    | undefined
  readonly filters?: ByName<T, CustomFilter> | undefined
}

export type AnyQueryOptions = QueryOptions<Record<string, unknown>>

export const SHARED_QUERY_OPTIONS = [
  'onError',
  'limits',
  'keywords',
  'timeZone',
  'now',
  'dateOrder',
  'weekStart',
  'loose',
]
/** The options that are keyed by declared fields, which may be those of a relation. */
export const BY_FIELD = ['values', 'validate', 'validateList', 'bare'] as const
const LISTS = ['relations', 'only', 'except', 'wordFields'] as const
export const QUERY_OPTIONS = [...SHARED_QUERY_OPTIONS, ...LISTS, 'aliases', ...BY_FIELD, 'tokens', 'filters']

const CHOICES = {
  onError: ['throw', 'none', 'all', 'lenient'],
  dateOrder: ['dmy', 'mdy'],
  weekStart: ['monday', 'saturday', 'sunday'],
}

export function invalidQueryOption(problem: string): Error {
  return invalidOption(`The query option ${problem}`)
}

export function checkQueryOptions(owner: string, options: AnyQueryOptions, names: readonly string[]): void {
  checkOptionNames(owner, options, names)
  checkOptionNames(`The "limits" of ${owner}`, options.limits ?? {}, ['bytes', 'clauses', 'depth', 'relations'])
  checkOptionNames(`The "keywords" of ${owner}`, options.keywords ?? {}, Object.keys(KEYWORDS))
  for (const [name, known] of Object.entries(CHOICES)) {
    const value = options[name as keyof typeof CHOICES]
    if (value !== undefined && !known.includes(value))
      throw invalidQueryOption(`"${name}" is ${show(value)}. ${choices(value, 'Choices', known)}`)
  }
  for (const name of [...LISTS, 'tokens'] as const) {
    if (options[name] !== undefined && !Array.isArray(options[name]))
      throw invalidQueryOption(`"${name}" is ${show(options[name])}. Give a list.`)
  }
  for (const [name, value] of Object.entries(options.limits ?? {})) {
    const most = name === 'depth' ? 500 : Number.POSITIVE_INFINITY
    if (value !== undefined && !(typeof value === 'number' && value >= 1 && value <= most))
      throw invalidQueryOption(`"limits.${name}" is ${show(value)}. Give a number from 1 to ${most}.`)
  }
  if (options.timeZone !== undefined) clockOf(options.timeZone)
}

export function aliasesOf({
  aliases = [],
}: AnyQueryOptions): readonly (readonly [string | RegExp, OneOrMore<string>])[] {
  return Array.isArray(aliases) ? aliases : Object.entries(aliases)
}

/** Lists of relations, exceptions, aliases and tokens add up, and options by name are merged. For the rest, `over` wins. */
export function mergedOptions(under: AnyQueryOptions | undefined, over: AnyQueryOptions | undefined): AnyQueryOptions {
  if (!under || !over) return under ?? over ?? {}
  const byName = ['limits', 'keywords', ...BY_FIELD, 'filters'] as const
  return {
    ...under,
    ...Object.fromEntries(Object.entries(over).filter(([, value]) => value !== undefined)),
    ...Object.fromEntries(byName.map((name) => [name, { ...under[name], ...over[name] }])),
    relations: [...(under.relations ?? []), ...(over.relations ?? [])],
    except: [...(under.except ?? []), ...(over.except ?? [])],
    aliases: [...aliasesOf(over), ...aliasesOf(under)],
    tokens: [...(over.tokens ?? []), ...(under.tokens ?? [])],
  }
}
