import {
  type Capabilities,
  type Engine,
  invalidArgument,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  type SqlCondition,
  UnsupportedError,
} from '@typeorm-scout/contract'
import { type Row, type Schema, textsOf } from '@typeorm-scout/mapping'
import { MEMORY_CAPABILITIES, searchDocuments } from '@typeorm-scout/matching'
import type { Filter } from '@typeorm-scout/query'
import {
  bracketConditions,
  dialectFor,
  OWN_QUERY,
  RowReader,
  rankedQuery,
  Statement,
  withConnection,
} from '@typeorm-scout/sql'
import { removeGone } from '@typeorm-scout/sync'
import { type AnyQueryOptions, mergedOptions, type QueriedEntity } from '@typeorm-scout/user-query'
import type { EntityMetadata, QueryRunner, SelectQueryBuilder } from 'typeorm'
import { isWordless } from '../indexes/entity-index.js'
import { indexesOf, type RegisteredEntity, type SearchDefaults } from '../indexes/registered-entity.js'
import type { Preset } from '../options/presets.js'
import { applyCallback, withLoading } from './loading.js'
import type { ScoutContext } from './scout-context.js'
import type { Loading, QueryCallback, RequestOptions, Source } from './source.js'
import { VectorSource } from './vector-source.js'

/** Searches an entity's rows in a transaction, or on an engine with a condition in SQL. */
interface Narrowing {
  readonly runner?: QueryRunner | undefined
  readonly engine?: Engine
}

/** An entity as a search sees it: found on its engine, and loaded through TypeORM. */
export class EntitySource implements Source {
  readonly kind = 'entity'
  readonly context: ScoutContext
  readonly entity: RegisteredEntity
  /** That of the registered entity, or of a subclass in the same table. */
  readonly metadata: EntityMetadata
  readonly schema: Schema
  readonly defaults: SearchDefaults
  readonly query: AnyQueryOptions
  readonly presets: Readonly<Record<string, Preset>>
  readonly computedFields: readonly string[]
  readonly restriction: Filter | undefined
  readonly driver: string
  readonly capabilities: Capabilities
  readonly vectors: VectorSource | undefined
  /** True if its engine keeps nothing, and finds nothing by any means. */
  readonly isBlank: boolean
  readonly #runner: QueryRunner | undefined
  readonly #rows: RowReader
  /** Unset in a transaction that the entity's engine cannot see into. */
  readonly #engine: Engine | undefined

  constructor(context: ScoutContext, entity: RegisteredEntity, metadata: EntityMetadata, narrowing: Narrowing = {}) {
    const { model, defaults, index, engines } = entity
    const { engine } = index
    const { runner } = narrowing
    this.context = context
    this.entity = entity
    this.metadata = metadata
    this.schema = model.schema
    this.defaults = defaults
    this.query = mergedOptions(context.settings.query, defaults.query)
    this.presets = context.settings.presets
    this.computedFields = model.computedFields
    this.restriction = metadata === model.metadata ? undefined : onlySubclass(metadata, model.schema)
    this.#runner = runner
    this.#rows = new RowReader(engines.dataSource, model, runner)
    this.#engine =
      narrowing.engine ?? (!runner ? engine : engine.storage === 'none' ? engine.through?.(runner) : undefined)
    this.driver = this.#engine ? index.driver : 'collection'
    const capabilities = this.#engine?.capabilities ?? MEMORY_CAPABILITIES
    this.capabilities =
      this.#engine && isWordless(engine) ? { ...capabilities, phrases: true, booleanMode: true } : capabilities
    this.vectors = runner ? undefined : VectorSource.of(context, entity)
    this.isBlank = engine.storage === 'none' && Boolean(engine.capabilities.vectors)
  }

  async search(request: SearchRequest, { within, signal, cache: asked }: RequestOptions): Promise<SearchResult> {
    this.context.checkOpen()
    const { model, index, engines } = this.entity
    const engine = this.#engine
    if (!engine) return searchDocuments(model.schema.index, () => this.documents(), request, signal)
    if (request.text && isWordless(engine))
      return (await engines.wordEngine(model, index.driver)).search(model.schema.index, request, signal)
    if (index.drainer) await index.drainer.beforeSearch()
    const stored = index.model.schema.index
    if (within !== undefined) return engine.search({ ...stored, name: within }, request, signal)
    const search = (): Promise<SearchResult> => engine.search(stored, request, signal)
    const { cache } = this.context
    // A transaction, or a condition in SQL, is not part of the request.
    const seconds = engine === index.engine ? cache.secondsFor(asked) : undefined
    return seconds === undefined ? search() : cache.through(engines.dataSource, index, request, seconds, search)
  }

  decodeKey(key: string): unknown {
    return this.entity.model.key.decode(key)
  }

  async load(keys: readonly string[], loading: Loading): Promise<ReadonlyMap<string, Row>> {
    const builder = bracketConditions(withLoading(this.#select(), loading, true))
    const rows = await withConnection(this.entity.engines.dataSource, builder, () => this.#rows.among(builder, keys))
    for (const name of loading.selection?.counts ?? [])
      for (const { entity, raw } of rows) entity[name] = Number(raw?.[name])
    return new Map(rows.map(({ key, entity }) => [key, entity]))
  }

  async texts(
    entities: ReadonlyMap<string, Row>,
    fields: readonly string[],
  ): Promise<ReadonlyMap<string, SearchDocument['text']>> {
    const { texts } = this.entity.model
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

  related(metadata: EntityMetadata): QueriedEntity | undefined {
    return this.context.relatedTo(this.entity, metadata)
  }

  async keysWhere(callback: QueryCallback, limit: number): Promise<string[]> {
    const builder = this.#select()
    applyCallback(callback, builder)
    const { limit: own, take, offset, skip } = builder.expressionMap
    if ([own, take, offset, skip].some((count) => count !== undefined)) {
      throw invalidArgument(
        'whereSearchable() takes conditions and joins, but no limit or offset. Put that in a subquery, or use take() on the search.',
      )
    }
    // The search decides about soft-deleted rows of the entity itself.
    builder.withDeleted().comment(OWN_QUERY).orderBy({}).distinct().limit(limit)
    return withConnection(this.entity.engines.dataSource, builder, () => this.#rows.keysOf(builder))
  }

  /** A query for some rows, in the order of their keys. As any query builder, it has no eager relations. */
  queryBuilder(keys: readonly string[], loading: Loading, alias: string | undefined): Promise<SelectQueryBuilder<Row>> {
    const { engines, model } = this.entity
    return rankedQuery(
      engines.dataSource,
      withLoading(this.#select(alias), loading, false),
      model.key.columns,
      keys.map((key) => model.key.split(key)),
    )
  }

  /** Mends the indexes for keys whose rows were not found. True if a new search would see that. */
  async repair(keys: readonly string[]): Promise<boolean> {
    if (this.#runner) return false
    const outcomes: boolean[] = []
    for (const { drainer } of indexesOf(this.entity)) if (drainer) outcomes.push(await removeGone(drainer, keys))
    return outcomes.includes(true)
  }

  /** Whether its engine can add a condition to its own SQL. */
  get takesSql(): boolean {
    return this.#engine?.storage === 'none' && this.#engine.restrictedTo !== undefined
  }

  /** The same entity under a condition in SQL, for an engine that `takesSql`. */
  restrictedTo(write: (s: Statement, alias: string) => string): EntitySource {
    const { dataSource } = this.entity.engines
    const condition: SqlCondition = (alias) => {
      const s = new Statement(dataSource, dialectFor(dataSource), 'scout_c')
      return { sql: write(s, alias), parameters: s.parameters }
    }
    const engine = this.#engine?.storage === 'none' ? this.#engine.restrictedTo?.(condition) : undefined
    if (!engine) throw new UnsupportedError(`The "${this.driver}" driver takes no condition in SQL.`)
    return new EntitySource(this.context, this.entity, this.metadata, { runner: this.#runner, engine })
  }

  /** The same entity, searched by reading its rows through a transaction's runner. */
  through(runner: QueryRunner): EntitySource {
    return new EntitySource(this.context, this.entity, this.metadata, { runner })
  }

  #select(alias?: string): SelectQueryBuilder<Row> {
    const { name, target } = this.metadata
    const named = alias ?? name.charAt(0).toLowerCase() + name.slice(1)
    return this.entity.engines.dataSource.createQueryBuilder<Row>(target, named, this.#runner)
  }
}

function onlySubclass(metadata: EntityMetadata, schema: Schema): Filter {
  const field = metadata.discriminatorColumn?.propertyPath ?? ''
  const values = [metadata, ...metadata.childEntityMetadatas].map(({ discriminatorValue }) => discriminatorValue)
  const numeric = schema.values.get(field)?.type === 'number'
  return { type: 'in', field, values: values.map((value) => (numeric ? Number(value) : String(value))) }
}
