import { ConfigurationError, type IndexDefinition, type ValueFieldDefinition } from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import type { TextFilter } from './analysis.js'
import type { Row } from './entity-class.js'
import type { MappingOptions } from './options.js'

/** A value field, with what the Builder needs beyond the engine's view of it. */
export interface ValueField extends ValueFieldDefinition {
  /** False for a field that is only sorted by, or that only Scout uses. */
  readonly filterable: boolean
  /** An application's value in the form that is stored: a column's transformer. */
  toStored(value: unknown): unknown
  fromStored(value: Scalar): unknown
}

/** An index's definition, with what a search needs to check and convert the application's values. */
export interface Schema {
  readonly index: IndexDefinition
  readonly values: ReadonlyMap<string, ValueField>
  readonly createdAt?: string | undefined
  readonly deletedAt?: string | undefined
  readonly queryFilter?: TextFilter | undefined
  readonly searchScore?: MappingOptions<Row>['searchScore']
}

export function invalidDefinition(entity: string, problem: string, cause?: unknown): ConfigurationError {
  return new ConfigurationError('INVALID_DEFINITION', `Cannot make ${entity} searchable: ${problem}`, { cause })
}

export function definitionOf({ name, type, list, sortable }: ValueFieldDefinition): ValueFieldDefinition {
  return { name, type, list, sortable }
}
