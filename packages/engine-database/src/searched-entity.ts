import {
  checkOptionNames,
  choices,
  type EngineContext,
  hasCode,
  type IndexDefinition,
  indexedFields,
  messageOf,
  type TextFieldDefinition,
} from '@typeorm-scout/contract'
import { registrationOf } from '@typeorm-scout/core'
import { invalidDefinition, type Row, type SqlOptions, type Strategy } from '@typeorm-scout/mapping'
import { placeOf, SqlField } from '@typeorm-scout/sql'
import type { EntityMetadata } from 'typeorm'
import type { TableIndex } from './fulltext/fulltext.js'
import { type Scope, type SearchedField, type Sources, sourcesOf } from './text/sources.js'

export const STRATEGIES: readonly Strategy[] = ['fulltext', 'prefix', 'substring']

export function strategyOf(entity: string, { strategies = {} }: SqlOptions<Row>, field: string): Strategy | undefined {
  const strategy: unknown = Object.hasOwn(strategies, field) ? strategies[field] : undefined
  const known = STRATEGIES.find(
    (each) =>
      each ===
      String(strategy)
        .toLowerCase()
        .replace(/[\s_-]/g, ''),
  )
  if (known || strategy === undefined) return known
  throw invalidDefinition(
    entity,
    `"${field}" cannot have the strategy "${strategy}". ${choices(strategy, 'Strategies', STRATEGIES)}`,
  )
}

/** A searchable entity, with its fields found in its tables. It refuses an entity that SQL would search wrongly. */
export class SearchedEntity {
  readonly index: IndexDefinition
  readonly metadata: EntityMetadata
  readonly #sql: SqlOptions<Row>
  readonly #scope: Scope
  readonly #values = new Map<string, SqlField>()
  readonly #declared: Sources

  constructor({ dataSource, dataSources, entityOf }: EngineContext, index: IndexDefinition) {
    const { metadata, computedFields, hidesRows } = entityOf(index)
    const fail = (problem: string): never => {
      throw invalidDefinition(index.entity, problem)
    }
    const computed = (field: string): never =>
      fail(
        `"${field}" is computed, and the database driver searches only columns. Leave it out, or use a driver that keeps documents, such as "index".`,
      )
    if (computedFields[0] !== undefined) computed(computedFields[0])
    if (hidesRows)
      fail(
        'shouldBeSearchable() cannot run in SQL, so the database driver would find the rows that it hides. Say it in "defaultScopes", or use a driver such as "index".',
      )
    this.index = index
    this.metadata = metadata
    this.#sql = registrationOf(dataSource, metadata)?.options.sql ?? {}
    checkOptionNames(`The "sql" of ${index.entity}`, this.#sql, ['strategies', 'references'])
    for (const [name, reference] of Object.entries(this.#sql.references ?? {}))
      checkOptionNames(`The reference "${name}" of ${index.entity}`, reference, ['id', 'type', 'entities'])
    this.#scope = { dataSource, dataSources, references: this.#sql.references }
    for (const field of indexedFields(index).filter(({ naturalOrderOf }) => naturalOrderOf === undefined))
      this.#values.set(field.name, new SqlField(field, placeOf(metadata, field.name) ?? computed(field.name)))
    try {
      this.#declared = sourcesOf(this.#scope, metadata, this.searched(index.textFields))
      // A strategy may be for a field that only include() names, but not for one that is not there.
      this.sources(Object.keys(this.#sql.strategies ?? {}).map((name) => ({ name, weight: 1 })))
    } catch (error) {
      throw hasCode(error, 'UNKNOWN_FIELD') ? invalidDefinition(index.entity, messageOf(error)) : error
    }
  }

  /** The columns of its own table that a full-text index should have. */
  get indexed(): TableIndex {
    const own = this.#declared.local.find(({ hops }) => hops.length === 0)?.columns ?? []
    return {
      metadata: this.metadata,
      columns: own.filter(({ strategy, json }) => strategy === 'fulltext' && !json).map(({ column }) => column),
    }
  }

  readonly valueField = (name: string): SqlField => this.#values.get(name) as SqlField

  searched(fields: readonly TextFieldDefinition[]): SearchedField[] {
    return fields.map(({ name, weight }) => ({
      name,
      weight,
      strategy: strategyOf(this.index.entity, this.#sql, name) ?? 'fulltext',
    }))
  }

  sources(fields: readonly TextFieldDefinition[]): Sources {
    return fields === this.index.textFields
      ? this.#declared
      : sourcesOf(this.#scope, this.metadata, this.searched(fields))
  }
}
