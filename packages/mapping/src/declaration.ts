import {
  BM25,
  choices,
  type IndexDefinition,
  isWeight,
  type Shape,
  show,
  type TextFieldDefinition,
  type ValueFieldDefinition,
  type ValueType,
} from '@typeorm-scout/contract'
import { analyzerOf, type MatchRules } from '@typeorm-scout/text'
import { analysisOf, type CheckedAnalysis } from './analysis.js'
import type { AutomaticFields } from './auto-fields.js'
import type { Row } from './entity-class.js'
import { languagesOf } from './languages.js'
import { matchRulesOf } from './match-rules.js'
import { type MappingOptions, weightsOf } from './options.js'
import { invalidDefinition } from './schema.js'
import { type TextOrder, textOrderOf } from './text-order.js'

/** The options that name fields, checked, with the automatic ones filled in. */
export interface Declaration extends Pick<IndexDefinition, 'language' | 'languages' | 'bm25'> {
  readonly textFields: readonly TextFieldDefinition[]
  readonly filterable: readonly string[]
  readonly sortable: readonly string[]
  readonly textOrder: TextOrder
  readonly rules: MatchRules
  readonly analysis: CheckedAnalysis
}

export function declarationOf(
  entity: string,
  options: MappingOptions<Row>,
  automatic: () => AutomaticFields,
): Declaration {
  const defaults = options.fields ? { fields: options.fields, filterable: [], sortable: [] } : automatic()
  if (typeof defaults.fields !== 'object') {
    throw invalidDefinition(
      entity,
      `"fields" is ${show(defaults.fields)}. Give a list of names, or a weight for each name.`,
    )
  }
  const textFields = [...new Map(weightsOf(defaults.fields))].map(([name, weight]) => {
    if (isWeight(weight)) return { name, weight }
    throw invalidDefinition(entity, `the weight of "${name}" is ${show(weight)}. Give a number above 0.`)
  })
  const fail = (problem: string): never => {
    throw invalidDefinition(entity, problem)
  }
  const analysis = analysisOf(options.analysis, fail)
  const names = textFields.map(({ name }) => name)
  const rules = matchRulesOf(options, names, fail, analyzerOf(analysis.words).words)
  const filterable = namesIn(entity, 'filterable', options.filterable ?? defaults.filterable)
  return {
    textFields,
    filterable,
    sortable: namesIn(entity, 'sortable', options.sortable ?? defaults.sortable),
    textOrder: textOrderOf(options.textOrder, fail),
    ...languagesOf(options, { searched: names, filterable }, fail),
    bm25: bm25Of(options.bm25, fail),
    analysis,
    rules: analysis.minLength === undefined ? rules : { ...rules, minLength: analysis.minLength },
  }
}

function bm25Of(given: unknown, fail: (problem: string) => never): IndexDefinition['bm25'] {
  if (given === undefined) return undefined
  const { k1 = BM25.k1, b = BM25.b, ...others } = Object(given) as Row
  const isRight = typeof given === 'object' && Object.keys(others).length === 0
  if (isRight && isWeight(k1) && typeof b === 'number' && b >= 0 && b <= 1) return { k1, b }
  return fail(`"bm25" is ${show(given)}. Give a "k1" above 0 and a "b" from 0 to 1, such as { k1: 1.2, b: 0.75 }.`)
}

export function namesIn(entity: string, option: string, names: unknown): readonly string[] {
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names
  throw invalidDefinition(entity, `"${option}" is ${show(names)}. Give a list of names.`)
}

const TYPE_NAMES = ['text', 'number', 'bigint', 'boolean', 'date'].flatMap((type) => [type, `${type}[]`]).concat('geo')

/** The shape that the `types` option gives a field. */
export function declaredShape(entity: string, options: MappingOptions<Row>, name: string): Shape | undefined {
  const type = options.types && Object.hasOwn(options.types, name) ? options.types[name] : undefined
  if (type === undefined) return undefined
  if (!TYPE_NAMES.includes(type)) {
    throw invalidDefinition(entity, `"${name}" cannot have the type "${type}". ${choices(type, 'Types', TYPE_NAMES)}`)
  }
  return { type: type.replace('[]', '') as ValueType, list: type.endsWith('[]') }
}

export function checkSortable(entity: string, field: ValueFieldDefinition): void {
  if (!field.sortable || (!field.list && field.type !== 'geo')) return
  throw invalidDefinition(
    entity,
    `"${field.name}" is ${field.list ? 'a list' : 'a point'}, which has no order. Sort by a computed field that has one value.`,
  )
}
