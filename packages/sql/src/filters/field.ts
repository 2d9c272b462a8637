import { UnsupportedError, type ValueFieldDefinition } from '@typeorm-scout/contract'
import { type Column, columnShape, columnTypeName, isLatitudeFirst, resolvePath } from '@typeorm-scout/mapping'
import type { EntityMetadata } from 'typeorm'
import type { Elements } from '../dialects/dialect.js'
import { follow, type Hop, type Joined, relationHop, subquery } from './joins.js'
import { numberFromText, type Operand, operandOf } from './operand.js'
import type { Statement } from './statement.js'

/** Where a field is, from a row of its entity. */
export interface Place {
  readonly hops: readonly Hop[]
  /** The entity that the hops end at. */
  readonly metadata: EntityMetadata
  /** One column, or those of an embedded object. */
  readonly columns: readonly Column[]
  /** The steps into a JSON column. */
  readonly json: readonly string[] | undefined
}

/** Undefined if the name is of no column. */
export function placeOf(root: EntityMetadata, name: string): Place | undefined {
  const { relations, column, insideJson, embedded } = resolvePath(root, name)
  const metadata = relations.at(-1)?.inverseEntityMetadata ?? root
  const rest = name.slice(relations.reduce((length, { propertyPath }) => length + propertyPath.length + 1, 0))
  const inside = embedded ? metadata.columns.filter(({ propertyPath }) => propertyPath.startsWith(`${rest}.`)) : []
  const columns = column ? [column] : inside
  if (columns.length === 0) return undefined
  const json = column && insideJson ? rest.slice(column.propertyPath.length + 1).split('.') : undefined
  return { hops: relations.map(relationHop), metadata, columns, json }
}

/** The values of a field, with the tables that have a row for each. */
export interface Values extends Omit<Joined, 'alias'> {
  /** Null where there is no value. */
  readonly raw: string
  readonly operand: Operand
}

const SPELLINGS = {
  lat: ['lat', 'latitude', 'y', 'coordinates.1'],
  lng: ['lng', 'lon', 'longitude', 'x', 'coordinates.0'],
}

/** A field that is filtered, sorted or counted. */
export class SqlField {
  readonly definition: ValueFieldDefinition
  readonly #place: Place

  constructor(definition: ValueFieldDefinition, place: Place) {
    this.definition = definition
    this.#place = place
  }

  get nullable(): boolean {
    const { hops, columns, json } = this.#place
    return (
      hops.length > 0 || json !== undefined || columns.some((column) => column.isNullable || column.isVirtualProperty)
    )
  }

  values(s: Statement, root: string): Values {
    const { from, where, alias } = follow(s, this.#place.hops, root)
    const { raw, column, elements } = this.#stored(s, alias)
    const rows = { from: from.concat(elements?.from ?? []), where: where.concat(elements?.where ?? []) }
    return { ...rows, raw, operand: this.#operand(s, raw, column) }
  }

  /** For a field that has one value. */
  value(s: Statement, root: string): Operand {
    const joined = follow(s, this.#place.hops, root)
    const { raw, column } = this.#stored(s, joined.alias)
    return this.#operand(s, joined.from.length > 0 ? subquery(joined, raw) : raw, column)
  }

  point(s: Statement, root: string): Joined & Record<'lat' | 'lng', string> {
    const { hops, columns, json } = this.#place
    const joined = follow(s, hops, root)
    const part = (axis: 'lat' | 'lng'): string => {
      const [only, other] = columns
      const own = other && columns.find(({ propertyName }) => SPELLINGS[axis].includes(propertyName))
      if (own) return numberFromText(s, s.column(joined.alias, own))
      if (!only || other) throw new UnsupportedError(`"${this.definition.name}" has no "${axis}" column. Give it one.`)
      const value = s.column(joined.alias, only)
      if (columnShape(only)?.type !== 'geo') {
        const found = SPELLINGS[axis].map((name) => s.dialect.json(s, value, [...(json ?? []), ...name.split('.')]))
        return numberFromText(s, `COALESCE(${found.join(', ')})`)
      }
      if (s.dialect.name !== 'postgres') return `ST_${(axis === 'lat') === isLatitudeFirst(only) ? 'X' : 'Y'}(${value})`
      return columnTypeName(only) === 'point'
        ? `(${value})[${Number(axis === 'lat')}]`
        : `ST_${axis === 'lat' ? 'Y' : 'X'}(CAST(${value} AS geometry))`
    }
    return { ...joined, lat: part('lat'), lng: part('lng') }
  }

  #operand(s: Statement, raw: string, column: Column | undefined): Operand {
    const { type } = this.definition
    return operandOf(s, type === 'geo' ? 'text' : type, raw, column)
  }

  #stored(s: Statement, alias: string): { raw: string; column: Column | undefined; elements?: Elements | undefined } {
    const { hops, columns, json } = this.#place
    const { type, list } = this.definition
    const column = columns[0] as Column
    const value = s.column(alias, column)
    const shape = columnShape(column)
    if (!shape && /json/.test(columnTypeName(column))) {
      const isList = list && !hops.some(({ toMany }) => toMany)
      const elements = isList ? s.dialect.jsonElements(s, value, json ?? []) : undefined
      return {
        raw: elements?.value ?? s.dialect.json(s, value, json ?? []),
        column: undefined,
        elements,
      }
    }
    // A text column that is declared as another type is read as JSON's text is.
    const typed = shape?.type === 'text' && type !== 'text' && !column.enum ? undefined : column
    if (!shape?.list) return { raw: value, column: typed }
    const elements = s.dialect.elements(s, value, column)
    return { raw: elements.value, column: column.isArray ? typed : undefined, elements }
  }
}
