import {
  choices,
  isWeight,
  type Shape,
  show,
  type TextFieldDefinition,
  type ValueFieldDefinition,
  type ValueType,
} from '@typeorm-scout/contract'
import { analyzerOf, LANGUAGE_CODES, type LanguageCode, languageCode, type MatchRules } from '@typeorm-scout/text'
import { analysisOf, type CheckedAnalysis } from './analysis.js'
import type { AutomaticFields } from './auto-fields.js'
import type { Row } from './entity-class.js'
import { matchRulesOf } from './match-rules.js'
import { type MappingOptions, weightsOf } from './options.js'
import { invalidDefinition } from './schema.js'
import { type TextOrder, textOrderOf } from './text-order.js'

/** The options that name fields, checked, with the automatic ones filled in. */
export interface Declaration {
  readonly textFields: readonly TextFieldDefinition[]
  readonly filterable: readonly string[]
  readonly sortable: readonly string[]
  readonly textOrder: TextOrder
  readonly language: LanguageCode | undefined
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
  const language = options.language === undefined ? undefined : languageCode(String(options.language))
  if (options.language !== undefined && !language) {
    throw invalidDefinition(
      entity,
      `there is no language "${options.language}". Leave "language" out to match words as they are. ` +
        choices(options.language, 'Languages', LANGUAGE_CODES),
    )
  }
  const fail = (problem: string): never => {
    throw invalidDefinition(entity, problem)
  }
  const analysis = analysisOf(options.analysis, fail)
  const names = textFields.map(({ name }) => name)
  const rules = matchRulesOf(options, names, fail, analyzerOf(analysis.words).words)
  return {
    textFields,
    filterable: namesIn(entity, 'filterable', options.filterable ?? defaults.filterable),
    sortable: namesIn(entity, 'sortable', options.sortable ?? defaults.sortable),
    textOrder: textOrderOf(options.textOrder, fail),
    language,
    analysis,
    rules: analysis.minLength === undefined ? rules : { ...rules, minLength: analysis.minLength },
  }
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
