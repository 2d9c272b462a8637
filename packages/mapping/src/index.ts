export type { AnalysisOptions } from './analysis.js'
export { automaticFields, leafNames } from './auto-fields.js'
export { type Column, columnShape, columnTypeName, driverValue, isJson, isLatitudeFirst } from './columns.js'
export { conditionOf, FieldConditions, fieldFor, type Operator } from './conditions.js'
export { checkSortable, declarationOf, declaredShape, namesIn } from './declaration.js'
export { fieldValueOf, textsOf } from './document-values.js'
export { type EntityClass, type EntityOf, isSchema, type Row, type SearchableTarget } from './entity-class.js'
export type { LoadedRow } from './field-sources.js'
export type { BoundOf, FieldOf, Highlights, InputOf, KeyOf, ValueOf } from './field-types.js'
export { type FindConditions, findConditionsOf } from './find-conditions.js'
export { keyField } from './key.js'
export { type KeyColumn, keyColumn, kindOf } from './key-columns.js'
export { matchRulesOf, synonymsOf } from './match-rules.js'
export { type EntityModel, modelOf } from './model.js'
export type { MappingOptions, Synonyms, WeightedFields } from './options.js'
export { checkJoinable, isToMany, type Relation, relationPath, resolvePath, resolveRelations } from './paths.js'
export { invalidDefinition, type Schema, type ValueField } from './schema.js'
export {
  FULLTEXT_INDEX,
  isReferenced,
  keepFulltextIndex,
  type ReferencedField,
  type SqlOptions,
  type Strategy,
} from './sql-options.js'
export { type NaturalField, naturalFieldsOf, type TextOrder, textOrderOf, withNaturalKeys } from './text-order.js'
export { decodeText } from './word-list.js'
