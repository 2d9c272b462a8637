import { ConfigurationError, checkOptionNames, choices, hasCode, show } from '@typeorm-scout/contract'
import type { Builder, Scout } from '@typeorm-scout/core'
import type { FieldOf, SearchableTarget } from '@typeorm-scout/mapping'
import type { HelpField } from '@typeorm-scout/query'
import type { QueryOptions } from '@typeorm-scout/user-query'
import type { EntityMetadata } from 'typeorm'
import type { HttpLimits } from './limits.js'
import { type PathTree, type Plain, picked, treeOf } from './record.js'
import { Refusal } from './refusal.js'

export interface ExposeOptions<T extends object, Context> {
  /** What a hit has. Name a relation's fields one by one, as in `author.name`. */
  readonly fields: readonly FieldOf<T>[]
  /** What clients may filter by, count as facets, and sort by, as far as the entity declares it. */
  readonly filters?: readonly FieldOf<T>[] | undefined
  /** Where words are looked for. The default is the searched fields among `fields`. */
  readonly searchIn?: readonly FieldOf<T>[] | undefined
  /** Conditions that the client cannot lift. They hold for hits, totals, facets and suggestions. */
  readonly scope?: ((builder: Builder<T>, context: Context) => Builder<T> | Promise<Builder<T>>) | undefined
  /** Adds to the order, after any that the client asks for. */
  readonly order?: ((builder: Builder<T>) => Builder<T>) | undefined
  /** How filters read dates. */
  readonly query?: Pick<QueryOptions<T>, 'timeZone' | 'dateOrder' | 'weekStart'> | undefined
  /** False leaves the entity out of the site-wide search. */
  readonly siteWide?: boolean | undefined
}

const OPTION_NAMES = ['fields', 'filters', 'searchIn', 'scope', 'order', 'query', 'siteWide']

/** Whether the Builder takes something. */
function accepts(use: () => unknown): boolean {
  try {
    use()
    return true
  } catch (error) {
    if (hasCode(error, 'UNKNOWN_FIELD') || hasCode(error, 'UNKNOWN_RELATION')) return false
    throw error
  }
}

/** One entity, as far as clients may see it. */
export class Exposure {
  readonly name: string
  readonly entity: SearchableTarget<Plain>
  readonly metadata: EntityMetadata
  readonly fields: readonly string[]
  readonly isSiteWide: boolean
  /** The fields that are both searched and returned. Only their words may be shown. */
  readonly shown: readonly string[]
  readonly filters: ReadonlyMap<string, HelpField>
  readonly queryOptions: QueryOptions<Plain>
  readonly #scout: Scout
  readonly #options: ExposeOptions<Plain, unknown>
  readonly #searched: readonly string[]
  readonly #relations: readonly string[]
  readonly #tree: PathTree

  constructor(
    scout: Scout,
    name: string,
    entity: SearchableTarget<Plain>,
    options: ExposeOptions<Plain, unknown>,
    limits: HttpLimits,
  ) {
    const fail = (problem: string): never => {
      throw new ConfigurationError('INVALID_CONFIGURATION', `Cannot expose "${name}": ${problem}`)
    }
    checkOptionNames('expose', options ?? {}, OPTION_NAMES)
    if (!Array.isArray(options?.fields) || options.fields.length === 0) fail('list the "fields" that a hit may have.')
    const { fields, filters = [] } = options
    const builder = scout.search(entity)
    const isRelation = (path: string): boolean => accepts(() => builder.with(path))
    const whole = fields.find(isRelation)
    if (whole) fail(`"${whole}" is a relation, and would show all its columns. List its fields, as in "${whole}.name".`)
    const parentsOf = (field: string): string[] =>
      Array.from(field.matchAll(/\./g), ({ index }) => field.slice(0, index))
    this.#relations = [...new Set(fields.flatMap(parentsOf))].filter(isRelation)
    this.#searched = options.searchIn ?? fields.filter((field) => accepts(() => builder.highlight(field)))
    this.shown = this.#searched.filter((field) => fields.includes(field))
    if (this.shown.length === 0)
      fail('none of its "fields" is searched. List one that @Searchable has in its own "fields".')
    builder.searchIn(this.#searched)

    this.queryOptions = {
      ...options.query,
      only: filters,
      onError: 'throw',
      keywords: { fields: false, limit: false, offset: false },
      limits: { clauses: limits.conditions },
    }
    const known = new Map(builder.syntaxHelp(this.queryOptions).fields.map((field) => [field.name, field]))
    this.filters = new Map(
      filters.map((field) => {
        const help = known.get(field)
        // A search string can test a searched field or a relation, but a facet or a plain condition cannot.
        const found = help && {
          ...help,
          filterable: help.filterable && help.type !== 'relation' && help.type !== 'words',
        }
        return found?.filterable || found?.sortable
          ? [field, found]
          : fail(`"${field}" is in "filters", but neither filterable nor sortable. Declare it in @Searchable.`)
      }),
    )
    this.name = name
    this.entity = entity
    this.metadata = scout.metadataOf(entity)
    this.fields = fields
    this.isSiteWide = options.siteWide ?? true
    this.#scout = scout
    this.#options = options
    this.#tree = treeOf(fields)
  }

  /** A search under the application's conditions. They are sealed, so that no later call can be an alternative to them. */
  async search(text: string, context: unknown, signal: AbortSignal): Promise<Builder<Plain>> {
    const start = this.#scout.search(this.entity, text).searchIn(this.#searched).with(this.#relations).signal(signal)
    const { scope } = this.#options
    if (!scope) return start
    const scoped = await scope(start, context)
    return start.scope(() => scoped)
  }

  ordered(builder: Builder<Plain>): Builder<Plain> {
    return this.#options.order?.(builder) ?? builder
  }

  async recordOf(entity: unknown): Promise<Plain> {
    return (await picked(entity, this.#tree)) as Plain
  }

  /** A field that a client has named. The message tells only of those that are listed. */
  field(use: 'filterable' | 'sortable', name: unknown): HelpField {
    const field = typeof name === 'string' ? this.filters.get(name) : undefined
    if (field?.[use]) return field
    const known = [...this.filters.values()].filter((each) => each[use]).map((each) => each.name)
    throw new Refusal(
      400,
      'UNKNOWN_FIELD',
      `${show(name)} of "${this.name}" is not ${use}. ${choices(name, 'Fields', known)}`,
    )
  }
}
