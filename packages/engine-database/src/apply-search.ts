import {
  checkOptionNames,
  choices,
  InvalidQueryError,
  invalidArgument,
  readPlan,
  show,
  type WeightedRelevance,
} from '@typeorm-scout/contract'
import {
  registrationOf,
  type SearchableOptions,
  weightedFields,
  weightedRelevance,
  weightOf,
} from '@typeorm-scout/core'
import {
  automaticFields,
  columnShape,
  type FieldOf,
  invalidDefinition,
  kindOf,
  matchRulesOf,
  type ReferencedField,
  type Row,
  type Strategy,
  type WeightedFields,
} from '@typeorm-scout/mapping'
import { narrow } from '@typeorm-scout/sql'
import type { EntityMetadata, ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import { applicationQuery, meaningful } from './query-builder.js'
import { STRATEGIES, strategyOf } from './searched-entity.js'
import { type SearchedField, sourcesOf } from './text/sources.js'
import { termsOf } from './text/terms.js'
import { TextSearch } from './text/text-search.js'

type Name<T> = FieldOf<T> | ReferencedField

export interface ApplySearchOptions<T> {
  /** The fields to search, in place of the entity's. */
  readonly in?: Name<T> | WeightedFields<T> | undefined
  /** Further fields. */
  readonly include?: Name<T> | WeightedFields<T> | undefined
  readonly except?: Name<T> | readonly Name<T>[] | undefined
  /** For every field. By default a field of `@Searchable` has its own, and any other has `substring`. */
  readonly strategy?: Strategy | undefined
  /** The default is `all`. */
  readonly match?: 'all' | 'any' | 'phrase' | 'boolean' | undefined
  /** Adds relevance to the query's order, after what it has. With options, it is the weighted relevance. */
  readonly relevance?: boolean | WeightedRelevance | undefined
}

const MATCHES = ['all', 'any', 'phrase', 'boolean']

/**
 * Adds a search to a TypeORM query, as one bracketed condition. Blank text leaves the query as it is.
 * It needs no Scout, and uses the full-text indexes of one that runs on the `database` driver.
 *
 * ```ts
 * const [posts, total] = await applySearch(query, text, { in: ['title', 'author.name'] }).take(20).getManyAndCount()
 * ```
 */
export function applySearch<T extends ObjectLiteral>(
  query: SelectQueryBuilder<T>,
  text: string | null | undefined,
  options: ApplySearchOptions<NoInfer<T>> = {},
): SelectQueryBuilder<T> {
  checkOptionNames('applySearch', options, ['in', 'include', 'except', 'strategy', 'match', 'relevance'])
  const { match = 'all', strategy, relevance } = options
  if (!MATCHES.includes(match))
    throw invalidArgument(`"match" is ${show(match)}. ${choices(match, 'Choices', MATCHES)}`)
  if (strategy && !STRATEGIES.includes(strategy))
    throw invalidArgument(`"strategy" is ${show(strategy)}. ${choices(strategy, 'Choices', STRATEGIES)}`)
  const { s, metadata, root, indexes } = applicationQuery('applySearch', query)
  const declared = registrationOf(s.dataSource, metadata)?.options
  const fields = fieldsOf(metadata, declared, options as ApplySearchOptions<Row>)
  const sources = sourcesOf({ dataSource: s.dataSource, references: declared?.sql?.references }, metadata, fields)
  const weighted = typeof relevance === 'object' ? weightedRelevance(relevance) : undefined
  const typed = meaningful(text)
  if (typed === undefined) return query

  const rules = matchRulesOf({ ...declared, typos: false }, [], (problem) => {
    throw invalidDefinition(metadata.name, problem)
  })
  const plan = readPlan({ text: typed, match, typos: 0 }, undefined, rules)
  const terms = termsOf({ text: typed, weighted, fields, plan, language: undefined })
  const search = new TextSearch(s, root, { metadata, sources, terms, indexes })
  if (relevance) {
    // TypeORM can page a joined query only by something selected.
    const alias = s.alias()
    query.addSelect(search.score(), alias).addOrderBy(alias, 'DESC')
  }
  return narrow(query, s, search.condition())
}

function automatic({ columns }: EntityMetadata): Record<string, number> {
  const candidates = columns.flatMap((column) => {
    const shape = column.isSelect && !column.isVirtual && !column.isDiscriminator ? columnShape(column) : undefined
    const identifier = Boolean(column.isPrimary || column.enum || column.referencedColumn || kindOf(column) === 'uuid')
    return shape ? { ...shape, name: column.propertyPath, identifier } : []
  })
  return automaticFields(candidates, 'table').fields
}

function fieldsOf(
  metadata: EntityMetadata,
  declared: SearchableOptions<Row> | undefined,
  options: ApplySearchOptions<Row>,
): SearchedField[] {
  const own = new Map(
    weightedFields(declared?.fields ?? automatic(metadata)).map(([name, weight = 1]) => [String(name), weight]),
  )
  const chosen = [
    ...(options.in === undefined ? own : weightedFields(options.in)),
    ...weightedFields(options.include ?? []),
  ]
  const weights = new Map(
    chosen.map(([name, weight]) => [String(name), weightOf(name, weight ?? own.get(String(name)) ?? 1)]),
  )
  for (const [name] of weightedFields(options.except ?? [])) {
    if (weights.delete(String(name))) continue
    throw new InvalidQueryError(
      'UNKNOWN_FIELD',
      `${metadata.name} is not searched in ${show(name)}. ${choices(name, 'Searched fields', weights.keys())}`,
    )
  }
  if (weights.size === 0)
    throw invalidArgument(`No field of ${metadata.name} is left to search in. Name some with "in".`)
  return Array.from(weights, ([name, weight]) => ({
    name,
    weight,
    strategy:
      options.strategy ??
      strategyOf(metadata.name, declared?.sql ?? {}, name) ??
      (declared && own.has(name) ? 'fulltext' : 'substring'),
  }))
}
