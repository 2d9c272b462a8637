import { choices, documentReader, reasonOf, type Shape, shapeOf, valueAt } from '@typeorm-scout/contract'
import type { EntityMetadata } from 'typeorm'
import { type AutomaticFields, automaticFields, type Candidate, leafNames } from './auto-fields.js'
import { type Column, columnShape, driverValue, pointFromText, storedForm, transformFrom } from './columns.js'
import { declaredShape } from './declaration.js'
import type { Row } from './entity-class.js'
import type { Hooks } from './hooks.js'
import { keyField } from './key.js'
import { type KeyColumn, keyColumn, kindOf } from './key-columns.js'
import type { MappingOptions } from './options.js'
import { isToMany, type Relation, type ResolvedPath, resolvePath } from './paths.js'
import { sampleEntity } from './sample.js'
import { invalidDefinition, type ValueField } from './schema.js'
import { isReferenced } from './sql-options.js'

/** A row as loaded for indexing. */
export interface LoadedRow {
  readonly key: string
  readonly entity: Row
  /** All that the query selected, by alias. */
  readonly raw?: Row
  /** The database's text of the key columns, and of other columns that the entity has no property for. */
  columnText(column: Column): string | null
}

/** Reads a field. `output` is what `toSearchableArray` returned, or else the entity. */
type Read = (row: LoadedRow, output: object) => unknown

interface Source {
  readonly read: Read
  readonly path: ResolvedPath | undefined
}

export interface TextSource extends Source {
  readonly list: boolean
  /** Any loaded entity has the text, without a join or a hook. */
  readonly plain: boolean
}

export interface ValueSource extends Source, Pick<ValueField, 'type' | 'list' | 'toStored' | 'fromStored'> {
  readonly keyColumn?: KeyColumn
}

/** Finds where each of an entity's fields comes from, and its type. */
export class FieldSources {
  readonly #metadata: EntityMetadata
  readonly #options: MappingOptions<Row>
  readonly #sample: Row
  /** Whether the entity writes its own document. */
  readonly #custom: boolean
  #output: object | undefined
  #failure: unknown

  private constructor(metadata: EntityMetadata, options: MappingOptions<Row>, sample: Row, custom: boolean) {
    this.#metadata = metadata
    this.#options = options
    this.#sample = sample
    this.#custom = custom
  }

  static async of(
    metadata: EntityMetadata,
    options: MappingOptions<Row>,
    hooks: Hooks,
    chains: readonly (readonly Relation[])[],
  ): Promise<FieldSources> {
    const sources = new FieldSources(
      metadata,
      options,
      sampleEntity(metadata, chains),
      Boolean(hooks.toSearchableArray),
    )
    try {
      // Subclasses in one table share an index, so it has the fields of them all.
      for (const member of hooks.toSearchableArray ? [...metadata.childEntityMetadatas, metadata] : []) {
        sources.#output = {
          ...sources.#output,
          ...Object(await hooks.toSearchableArray?.(sampleEntity(member, chains))),
        }
      }
    } catch (error) {
      sources.#output = undefined
      sources.#failure = error
    }
    return sources
  }

  automatic(): AutomaticFields {
    if (this.#custom && !this.#output) throw this.#unsampled('its fields', 'List them in "fields".')
    const names = this.#output
      ? leafNames(this.#output)
      : this.#metadata.columns.filter((column) => !column.isDiscriminator).map((column) => column.propertyPath)
    const candidates = names.flatMap((name): Candidate[] => {
      const { column, insideJson } = resolvePath(this.#metadata, name)
      if (column?.isSelect === false || (column?.isVirtual && !column.referencedColumn)) return []
      const own = insideJson ? undefined : column
      // What the sample leaves empty, such as a part of a JSON column, can still be searched as text.
      const shape = this.#source(name) ?? (this.#custom ? TEXT : undefined)
      const identifier = Boolean(own && (own.isPrimary || own.enum || own.referencedColumn || kindOf(own) === 'uuid'))
      // MySQL gives a point as text, so a point is indexed only when it is declared or computed.
      return shape && (shape.type !== 'geo' || !own) ? [{ name, type: shape.type, list: shape.list, identifier }] : []
    })
    return automaticFields(candidates, this.#custom ? 'document' : 'table')
  }

  text(name: string): TextSource {
    if (isReferenced(name)) return { read: () => null, path: undefined, list: false, plain: false }
    const path = resolvePath(this.#metadata, name)
    const declared = this.#declared(name)
    if (this.#custom) {
      // Never the column: a hook that leaves a text out has a reason to.
      const read = documentReader(name)
      const known = leafNames(this.#output)
      const returned = known.some((leaf) => `${name}.`.startsWith(`${leaf}.`) || leaf.startsWith(`${name}.`))
      if (this.#output && !returned && !declared) {
        throw invalidDefinition(
          this.#metadata.name,
          `toSearchableArray() does not return "${name}". Return it, or if only some rows have it, give its type in "types". ` +
            choices(name, 'It returns', known),
        )
      }
      const list = declared?.list ?? Array.isArray(this.#output && read(this.#output))
      return { read: (_, output) => read(output), path, list, plain: false }
    }
    const { column } = path
    if (!column && !path.embedded && !declared && !this.#hasProperty(path)) throw this.#unknown(name)
    const list = declared?.list ?? this.#source(name)?.list ?? path.relations.some(isToMany)
    if (column?.isVirtual) return { read: (row) => row.columnText(column), path, list, plain: false }
    const plain = path.relations.length === 0 && column?.isSelect === true
    return { read: (row) => valueAt(row.entity, path.steps), path, list, plain }
  }

  value(name: string): ValueSource {
    const source = this.#source(name)
    if (source) return source
    const fix = `Give its type, as in types: { '${name}': 'number' }.`
    const path = resolvePath(this.#metadata, name)
    const known = path.column || path.embedded || this.#hasProperty(path) || this.#computed(name) !== undefined
    if (known) throw invalidDefinition(this.#metadata.name, `the type of "${name}" is not known. ${fix}`)
    throw this.#custom && !this.#output ? this.#unsampled(`the type of "${name}"`, fix) : this.#unknown(name)
  }

  /** Whether a field comes from a getter or a hook. What a hook passes on unchanged for the made-up row does not. */
  isComputed(name: string): boolean {
    const path = resolvePath(this.#metadata, name)
    if (isReferenced(name) || (path.relations.length === 0 && (path.column?.isPrimary || path.column?.isDeleteDate)))
      return false
    if (!path.column && !path.embedded) return true
    const computed = this.#computed(name)
    return this.#custom && (!this.#output || (computed !== undefined && !isSame(computed, this.#sampled(path))))
  }

  /** A column as the database has it, whatever the hooks and `types` say. */
  column(column: Column): ValueSource | undefined {
    return this.#fromColumn(resolvePath(this.#metadata, column.propertyPath), column)
  }

  #source(name: string): ValueSource | undefined {
    const path = resolvePath(this.#metadata, name)
    const column = path.insideJson ? undefined : path.column
    if (column && path.relations.length === 0 && (column.isPrimary || column.isDeleteDate)) return this.column(column)

    const declared = this.#declared(name)
    const computed = this.#computed(name)
    const fromEntity = (row: LoadedRow): unknown => valueAt(row.entity, path.steps)
    const fromOutput = documentReader(name)
    const read: Read =
      computed !== undefined
        ? (_, output) => fromOutput(output)
        : !this.#custom
          ? fromEntity
          : (row, output) => {
              const value = fromOutput(output)
              return value === undefined ? fromEntity(row) : value
            }
    const sampled = this.#sampled(path)
    const unchanged = computed === undefined || isSame(computed, sampled)
    if (column && !declared && unchanged) return this.#fromColumn(path, column, read)

    const found =
      declared ?? shapeOf(computed === undefined ? sampled : computed) ?? (path.insideJson ? TEXT : undefined)
    if (!found) return undefined
    const list = found.list || (computed === undefined && path.relations.some(isToMany))
    return {
      read,
      path,
      type: found.type,
      list,
      toStored: (value) => value,
      fromStored: (value) => driverValue(undefined, found.type, value),
    }
  }

  #fromColumn(
    path: ResolvedPath,
    column: Column,
    read: Read = (row) => valueAt(row.entity, path.steps),
  ): ValueSource | undefined {
    if (path.relations.length === 0 && (column.isPrimary || column.isVirtual)) {
      if (!column.isPrimary && !kindOf(column)) return undefined
      const key = keyColumn(column)
      const field = keyField(key)
      const parse = (text: string | null): unknown => (text === null ? null : field.parse(text))
      return { ...field, path: undefined, keyColumn: key, read: (row) => parse(row.columnText(column)) }
    }
    const shape = columnShape(column)
    if (!shape) return undefined
    const many = path.relations.some(isToMany)
    // A list column's transformer takes the whole list, so it cannot convert one element.
    const transformed = column.transformer && !shape.list
    const toStored = (value: unknown): unknown => {
      const stored = !shape.list && value !== undefined ? storedForm(column, value) : value
      if (shape.type === 'geo') return pointFromText(column, stored)
      // MySQL has no boolean type, so entities keep theirs in small integers.
      if (typeof stored === 'boolean' && column.type === 'tinyint') return Number(stored)
      return shape.type === 'text' && column.enum && typeof stored === 'number' ? String(stored) : stored
    }
    const readStored: Read = (row, output) => {
      const value = read(row, output)
      return many && Array.isArray(value) ? value.map(toStored) : toStored(value)
    }
    return {
      path,
      type: shape.type,
      list: shape.list || many,
      read: transformed || shape.type === 'geo' ? readStored : read,
      toStored,
      fromStored(value) {
        const stored = driverValue(column, shape.type, value)
        return transformed ? transformFrom(column, stored) : stored
      },
    }
  }

  #declared(name: string): Shape | undefined {
    return declaredShape(this.#metadata.name, this.#options, name)
  }

  #computed(name: string): unknown {
    return this.#output && documentReader(name)(this.#output)
  }

  #sampled({ steps }: ResolvedPath): unknown {
    try {
      return valueAt(this.#sample, steps)
    } catch {
      // A getter that needs real data. Its type has to be declared.
      return undefined
    }
  }

  /** Whether the path ends at a getter, or at another property that is no column and no relation. */
  #hasProperty({ steps, relations }: ResolvedPath): boolean {
    const name = steps.at(-1) ?? ''
    const owner = relations.at(-1)?.inverseEntityMetadata ?? this.#metadata
    if (owner.relations.some((relation) => relation.propertyName === name) || name in Object.prototype) return false
    const [holder] = [valueAt(this.#sample, steps.slice(0, -1))].flat()
    return typeof holder === 'object' && holder !== null && name in holder
  }

  #unknown(name: string): Error {
    const { relations } = resolvePath(this.#metadata, name)
    const owner = relations.at(-1)?.inverseEntityMetadata ?? this.#metadata
    const prefix = relations.map((relation) => `${relation.propertyPath}.`).join('')
    const columns = owner.columns.map((column) => prefix + column.propertyPath)
    const computed = leafNames(this.#output)
    return invalidDefinition(
      this.#metadata.name,
      `it has no field "${name}". ${choices(name, 'Fields', new Set([...columns, ...computed]))}`,
    )
  }

  #unsampled(wanted: string, fix: string): Error {
    return invalidDefinition(
      this.#metadata.name,
      `to find ${wanted}, Scout called toSearchableArray() on a made-up row, and it threw: ${reasonOf(this.#failure)}. ` +
        `${fix} If it reads a relation, name that in "relations".`,
      this.#failure,
    )
  }
}

const TEXT: Shape = { type: 'text', list: false }

function isSame(a: unknown, b: unknown): boolean {
  return JSON.stringify(a, printable) === JSON.stringify(b, printable)
}

function printable(_: string, value: unknown): unknown {
  return typeof value === 'bigint' ? `${value}n` : value
}
