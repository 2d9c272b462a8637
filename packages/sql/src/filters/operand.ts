import { toScalar, type ValueType } from '@typeorm-scout/contract'
import { type Column, columnTypeName, keyColumn, kindOf } from '@typeorm-scout/mapping'
import type { Scalar } from '@typeorm-scout/query'
import { allOf, anyOf, NEVER, numeral } from '../dialects/conditions.js'
import { asText } from '../rows/key-sql.js'
import type { Statement } from './statement.js'

export type Comparator = '=' | '>' | '>=' | '<' | '<='

/** A value in SQL, made to compare and sort as it does on every engine. Its conditions are for rows where it is not null. */
export interface Operand {
  readonly selected: string
  readonly order: string
  /** Coarser than `order` where the database keeps more than the value has. */
  readonly exactOrder: string
  compare(operator: Exclude<Comparator, '='>, value: Scalar): string
  among(values: readonly Scalar[]): string
  decode(selected: unknown): Scalar
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/
const DAY = 86_400_000
const [FIRST_DATE, LAST_DATE] = [Date.parse('0001-01-02T00:00:00Z'), Date.parse('9999-12-30T00:00:00Z')]

/** `column` is unset for a value that is text in the database whatever its type: one out of JSON, or of a list with commas. */
export function operandOf(
  s: Statement,
  type: Exclude<ValueType, 'geo'>,
  raw: string,
  column: Column | undefined,
): Operand {
  const make = {
    text: textOperand,
    number: numberOperand,
    bigint: bigintOperand,
    boolean: booleanOperand,
    date: dateOperand,
  }
  return make[type](s, raw, column)
}

function textOperand(s: Statement, raw: string, column: Column | undefined): Operand {
  const { dialect } = s
  const kind = column && kindOf(column)
  const isPlain =
    column && /^(string|(var)?char|character varying|\w*text)$/.test(columnTypeName(column)) && !column.enum
  const isKey = column && (kind === 'date' || kind === 'binary')
  const text = isKey
    ? asText(dialect.name, keyColumn(column), raw)
    : dialect.name === 'sqlite' && isPlain
      ? raw
      : dialect.text(raw)
  const exact = dialect.binary(text)
  // The exact comparison cannot use the column's index, so the column's own stands beside it.
  const indexed = (texts: readonly string[]): string[] => {
    const valid = kind === 'uuid' ? texts.filter((each) => UUID.test(each)) : texts
    // A MySQL column may lack a letter, and comparing it with that letter is an error.
    const isSafe =
      dialect.name === 'postgres' || (dialect.name === 'mysql' && texts.every((each) => /^[ -~]*$/.test(each)))
    const isNative = kind === 'uuid' && dialect.name === 'postgres'
    if (!isSafe || !(isPlain || kind === 'uuid') || (valid.length < texts.length && !isNative)) return []
    return [valid.length > 0 ? dialect.among(s, raw, valid) : NEVER]
  }
  return {
    selected: exact,
    order: exact,
    exactOrder: exact,
    compare: (operator, value) => `${exact} ${operator} ${s.bind(value)}`,
    among: (values) => allOf([...indexed(values.map(String)), dialect.among(s, exact, values.map(String))]),
    decode: String,
  }
}

function numeric(value: string, decode: Operand['decode'], selected = value): Operand {
  const literal = (scalar: Scalar): string => numeral(typeof scalar === 'bigint' ? scalar : Number(scalar))
  return {
    selected,
    order: value,
    exactOrder: value,
    compare: (operator, bound) => `${value} ${operator} ${literal(bound)}`,
    among: (values) => `${value} IN (${values.map(literal).join(', ')})`,
    decode,
  }
}

export function numberFromText({ dialect }: Statement, raw: string): string {
  // MySQL casts to DOUBLE only from 8.0.17.
  if (dialect.name === 'mysql') return `(${dialect.text(raw)} + 0e0)`
  return `CAST(${dialect.text(raw)} AS ${dialect.name === 'postgres' ? 'float8' : dialect.name === 'sqlite' ? 'REAL' : 'DOUBLE'})`
}

function numberOperand(s: Statement, raw: string, column: Column | undefined): Operand {
  // The application reads a 32-bit 0.1 as 0.1, which the database would find to differ from it.
  const isSingle = column && s.dialect.name !== 'sqlite' && /^(real|float4?)$/.test(columnTypeName(column))
  return numeric(s.dialect.name && (!column || column.enum || isSingle) ? numberFromText(s, raw) : raw, Number)
}

function bigintOperand(s: Statement, raw: string, column: Column | undefined): Operand {
  const value = column ? raw : `CAST(${raw} AS ${s.dialect.name === 'sqlite' ? 'INTEGER' : 'DECIMAL(65)'})`
  return numeric(value, (selected) => BigInt(String(selected)), s.dialect.text(value))
}

function booleanOperand({ dialect }: Statement, raw: string, column: Column | undefined): Operand {
  const isTrue = !column ? `${raw} IN ('true', '1')` : dialect.name === 'postgres' ? raw : `${raw} <> 0`
  const bit = numeric(
    `CASE WHEN ${raw} IS NULL THEN NULL WHEN ${isTrue} THEN 1 ELSE 0 END`,
    (selected) => Number(selected) === 1,
  )
  return { ...bit, among: (values) => anyOf(values.map((value) => (value ? isTrue : `NOT (${isTrue})`))) }
}

/** A stored time may have microseconds, or no fraction at all, so each comparison is with the start of a millisecond. */
function dateOperand(s: Statement, raw: string, column: Column | undefined): Operand {
  const { name } = s.dialect
  const isDay = column?.type === 'date'
  const start = (value: number): string => {
    const time = Math.max(FIRST_DATE, Math.min(LAST_DATE, value))
    const iso = new Date(isDay ? Math.ceil(time / DAY) * DAY : time).toISOString()
    if (isDay || !column) return s.bind(isDay ? iso.slice(0, 10) : iso)
    return s.bind(name === 'sqlite' ? iso.replace('T', ' ').replace(/(\.000)?Z/, '') : new Date(time))
  }
  const compare: Operand['compare'] = (operator, value) =>
    `${raw} ${operator.startsWith('>') ? '>=' : '<'} ${start(Number(value) + Number(operator === '>' || operator === '<='))}`
  const truncated = {
    sqlite: `strftime('%Y-%m-%d %H:%M:%f', ${raw})`,
    postgres: `date_trunc('milliseconds', ${raw})`,
    mysql: `(${raw} - INTERVAL MICROSECOND(${raw}) % 1000 MICROSECOND)`,
  }
  return {
    selected: isDay ? asText(name, keyColumn(column), raw) : raw,
    order: raw,
    exactOrder: column && !isDay && name ? truncated[name] : raw,
    compare,
    among: (values) => anyOf(values.map((value) => allOf([compare('>=', value), compare('<=', value)]))),
    decode: (selected) => toScalar('date', selected) ?? Number.NaN,
  }
}
