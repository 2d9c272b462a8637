import {
  type Capabilities,
  type Engine,
  invalidArgument,
  putAt,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  type SearchToken,
  type SqlCondition,
  UnsupportedError,
} from '@typeorm-scout/contract'
import { MEMORY_CAPABILITIES, searchDocuments } from '@typeorm-scout/matching'
import { and, type Filter } from '@typeorm-scout/query'
import type { EntityMetadata, QueryRunner, SelectQueryBuilder } from 'typeorm'
import { defaultState } from '../builder/builder.js'
import type { Loading, MeaningAccess, QueryCallback, SearchHost, SearchTarget, TableAccess } from '../builder/target.js'
import { dialectFor } from '../compile/dialects/index.js'
import { bracketConditions } from '../compile/query-builder.js'
import { Statement } from '../compile/statement.js'
import { textsOf } from '../entity/document-values.js'
import type { Row } from '../entity/options.js'
import { resolveRelations } from '../entity/paths.js'
import { OWN_QUERY, RowReader } from '../entity/rows.js'
import type { Schema } from '../entity/schema.js'
import { mergedOptions } from '../language/options.js'
import { rankedQuery } from '../sql/ranked-query.js'
import { meaningAccess } from './meaning-access.js'
import type { Runtime } from './runtime.js'
import { searchHost } from './search-host.js'
import { removeGone } from './selection.js'
import { allIndexesOf, type Binding } from './site.js'
import { isWordless } from './vector-binding.js'

/** An entity as a Builder sees it: searched on its engine, and loaded through TypeORM. */
export class EntityTarget implements SearchTarget, TableAccess {
  readonly binding: Binding
  readonly metadata: EntityMetadata
  readonly schema: Schema
  readonly driver: string
  readonly capabilities: Capabilities
  readonly table: TableAccess = this
  readonly meaning: MeaningAccess | undefined
  readonly isBlank: boolean
  readonly host: SearchHost
  readonly #runtime: Runtime
  readonly #runner: QueryRunner | undefined
  readonly #rows: RowReader
  /** Unset in a transaction that the entity's engine cannot see into. */
  readonly #engine: Engine | undefined

  /** `metadata` is the binding's entity, or a subclass in the same table. */
  constructor(runtime: Runtime, binding: Binding, metadata: EntityMetadata, runner?: QueryRunner, restricted?: Engine) {
    const { site } = binding
    const model = binding.searched ?? binding.model
    this.#runtime = runtime
    this.metadata = metadata
    this.#runner = runner
    this.#rows = new RowReader(site.dataSource, model, runner)
    this.binding = binding
    this.schema = {
      ...model.schema,
      query: mergedOptions(runtime.settings.query, model.schema.query),
      restriction: metadata === model.metadata ? undefined : onlySubclass(metadata, model.schema),
    }
    const { engine } = binding
    this.#engine = restricted ?? (!runner ? engine : engine.storage === 'none' ? engine.through?.(runner) : undefined)
    this.driver = this.#engine ? binding.driver : 'collection'
    const capabilities = this.#engine?.capabilities ?? MEMORY_CAPABILITIES
    this.capabilities =
      this.#engine && isWordless(engine) ? { ...capabilities, phrases: true, booleanMode: true } : capabilities
    this.meaning = runner ? undefined : meaningAccess(runtime, binding)
    this.host = searchHost(runtime, binding, metadata)
    this.isBlank = engine.storage === 'none' && Boolean(engine.capabilities.vectors)
  }

  async search(
    request: SearchRequest,
    { within, signal, cache }: Parameters<SearchTarget['search']>[1],
  ): Promise<SearchResult> {
    this.#runtime.checkOpen()
    const { binding } = this
    const { site } = binding
    const { index } = this.schema
    const engine = this.#engine
    if (!engine) return searchDocuments(index, () => this.#rows.allDocuments(), request, signal)
    if (request.text && isWordless(engine)) return (await site.wordEngine(binding)).search(index, request, signal)
    const follower = site.followerOf(binding)
    if (follower) await site.synchronizer?.beforeSearch(follower)
    const stored = binding.model.schema.index
    if (within !== undefined) return engine.search({ ...stored, name: within }, request, signal)
    const search = (): Promise<SearchResult> => engine.search(stored, request, signal)
    // A transaction, or a condition in SQL, is not part of the request.
    const seconds = engine === binding.engine ? this.#runtime.cache.secondsFor(cache) : undefined
    return seconds === undefined ? search() : this.#runtime.cache.through(binding, request, seconds, search)
  }

  async searchToken(filter: Filter | undefined, expiresAt: Date): Promise<Omit<SearchToken, 'expiresAt'> | undefined> {
    this.#runtime.checkOpen()
    return this.binding.engine.searchToken?.(this.schema.index, filter, expiresAt)
  }

  decodeKey(key: string): unknown {
    return this.binding.model.key.decode(key)
  }

  async load(keys: readonly string[], loading: Loading): Promise<ReadonlyMap<string, Row>> {
    const rows = await this.#rows.among(bracketConditions(this.#shaped(loading, undefined, true)), keys)
    for (const name of loading.selection?.counts ?? [])
      for (const { entity, raw } of rows) entity[name] = Number(raw?.[name])
    return new Map(rows.map(({ key, entity }) => [key, entity]))
  }

  async texts(
    entities: ReadonlyMap<string, Row>,
    fields: readonly string[],
  ): Promise<ReadonlyMap<string, SearchDocument['text']>> {
    const { texts } = this.binding.model
    // A second query, so that what a document needs is not added to the entities that the application gets.
    if (!fields.every((field) => texts.get(field)?.plain)) {
      const { documents } = await this.#rows.documents(await this.#rows.load([...entities.keys()]))
      return new Map(documents.map(({ key, text }) => [key, text]))
    }
    const read = (key: string, entity: Row, field: string): string[] =>
      textsOf(texts.get(field)?.read({ key, entity, columnText: () => null }, entity))
    return new Map(
      Array.from(entities, ([key, entity]) => [
        key,
        Object.fromEntries(fields.map((field) => [field, read(key, entity, field)])),
      ]),
    )
  }

  documents(): AsyncIterable<readonly SearchDocument[]> {
    return this.#rows.allDocuments()
  }

  get computedFields(): readonly string[] {
    return this.binding.model.computedFields
  }

  related(metadata: EntityMetadata): SearchTarget | undefined {
    return this.#runtime.targetIn(this.binding.site, metadata.target)
  }

  defaultFilter(): Filter | undefined {
    const { constraints, prefilters, criteria } = defaultState(this)
    if (prefilters.length === 0 && !criteria) return constraints.length > 0 ? and(constraints) : undefined
    throw new UnsupportedError(
      `A default scope of ${this.metadata.name} has more than where() conditions, so it cannot hold inside a relation. Use where() there.`,
    )
  }

  restrictedTo(write: (s: Statement, alias: string) => string): SearchTarget | undefined {
    const { dataSource } = this.binding.site
    const condition: SqlCondition = (alias) => {
      const s = new Statement(dataSource, dialectFor(dataSource), 'scout_c')
      return { sql: write(s, alias), parameters: s.parameters }
    }
    const engine = this.#engine?.storage === 'none' ? this.#engine.restrictedTo?.(condition) : undefined
    return engine && new EntityTarget(this.#runtime, this.binding, this.metadata, this.#runner, engine)
  }

  checkRelation(path: string): void {
    resolveRelations(this.metadata, path)
  }

  through(runner: QueryRunner): SearchTarget {
    return new EntityTarget(this.#runtime, this.binding, this.metadata, runner)
  }

  async keysWhere(callback: QueryCallback, limit: number): Promise<string[]> {
    const builder = this.#select(undefined)
    applyCallback(callback, builder)
    const { limit: own, take, offset, skip } = builder.expressionMap
    if ([own, take, offset, skip].some((count) => count !== undefined)) {
      throw invalidArgument(
        'whereSearchable() takes conditions and joins, but no limit or offset. Put that in a subquery, or use take() on the search.',
      )
    }
    // The search decides about soft-deleted rows of the entity itself.
    return this.#rows.keysOf(builder.withDeleted().comment(OWN_QUERY).orderBy({}).distinct().limit(limit))
  }

  queryBuilder(keys: readonly string[], loading: Loading, alias: string | undefined): Promise<SelectQueryBuilder<Row>> {
    const { site, model } = this.binding
    return rankedQuery(
      site.dataSource,
      this.#shaped(loading, alias, false),
      model.key.columns,
      keys.map((key) => model.key.split(key)),
    )
  }

  async repair(keys: readonly string[]): Promise<boolean> {
    if (this.#runner) return false
    const outcomes: boolean[] = []
    for (const binding of allIndexesOf(this.binding)) outcomes.push(await removeGone(this.#runtime, binding, keys))
    return outcomes.includes(true)
  }

  #select(alias: string | undefined): SelectQueryBuilder<Row> {
    const { name, target } = this.metadata
    return this.binding.site.dataSource.createQueryBuilder<Row>(
      target,
      alias ?? name.charAt(0).toLowerCase() + name.slice(1),
      this.#runner,
    )
  }

  /** With `eager`, the entities come as `find` gives them. A query builder has no eager relations. */
  #shaped(
    { relations, callbacks, selection, withDeleted }: Loading,
    alias: string | undefined,
    eager: boolean,
  ): SelectQueryBuilder<Row> {
    const builder = this.#select(alias)
    if (relations.length > 0 || (eager && this.metadata.eagerRelations.length > 0)) {
      const wanted: Row = {}
      for (const path of relations.toSorted((a, b) => a.length - b.length)) putAt(wanted, path.split('.'), {})
      builder.setFindOptions({ relations: leavesTrue(wanted), loadEagerRelations: eager, relationLoadStrategy: 'join' })
    }
    for (const callback of callbacks) applyCallback(callback, builder)
    selection?.applyTo(builder)
    // After the joins, so that they still leave out soft-deleted related rows.
    return withDeleted ? builder.withDeleted() : builder
  }
}

function applyCallback(callback: QueryCallback, builder: SelectQueryBuilder<Row>): void {
  if (!(callback(builder) instanceof Promise)) return
  throw invalidArgument(
    'A query builder callback returned a promise. Await what it needs first, and pass a plain function.',
  )
}

function leavesTrue(tree: Row): Record<string, boolean> {
  const entries = Object.entries(tree).map(([name, child]) => [
    name,
    Object.keys(child as Row).length === 0 || leavesTrue(child as Row),
  ])
  return Object.fromEntries(entries)
}

function onlySubclass(metadata: EntityMetadata, schema: Schema): Filter {
  const field = metadata.discriminatorColumn?.propertyPath ?? ''
  const values = [metadata, ...metadata.childEntityMetadatas].map(({ discriminatorValue }) => discriminatorValue)
  const numeric = schema.values.get(field)?.type === 'number'
  return { type: 'in', field, values: values.map((value) => (numeric ? Number(value) : String(value))) }
}
