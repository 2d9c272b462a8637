import { checkOptionNames } from '@typeorm-scout/contract'
import type { MappingOptions, Row } from '@typeorm-scout/mapping'
import { type Builder, builderFor } from './builder/builder.js'
import { arraySource } from './sources/array-source.js'

const OPTION_NAMES = [
  'fields',
  'filterable',
  'sortable',
  'textOrder',
  'language',
  'languageField',
  'synonyms',
  'stopWords',
  'analysis',
  'typos',
  'types',
] as const

export type SearchArrayOptions<T extends object> = Pick<MappingOptions<T>, (typeof OPTION_NAMES)[number]>

/**
 * Searches plain objects in memory, with the same Builder. Ties keep the array's order. An item's
 * key is its `id` if it has one, and otherwise its place in the array.
 *
 * ```ts
 * await searchArray(people, 'jhon').where('age', '>', 30).get()
 * ```
 */
export function searchArray<T extends object>(
  items: Iterable<T>,
  text?: string | null,
  options: SearchArrayOptions<NoInfer<T>> = {},
): Builder<T> {
  checkOptionNames('searchArray', options, OPTION_NAMES)
  return builderFor<T>(arraySource([...items] as Row[], options as MappingOptions<Row>), text)
}
