import type { IndexDefinition } from '@typeorm-scout/contract'
import { Attribute, isEnding, itemsOf, type Json, type ServerRequest, type Term } from '@typeorm-scout/server-kit'
import { DEFAULT_TYPOS, type QueryPlan } from '@typeorm-scout/text'
import { shortWord } from './documents.js'
import { fieldOptions, type TypesenseEntity } from './overrides/overrides.js'
import { fieldIn, type Layout, phraseAttribute } from './schema.js'

/** The parameters that may have a value for each field of `query_by`. */
export const PER_FIELD = ['query_by', 'query_by_weights', 'num_typos', 'prefix', 'infix']

const HEAVIEST = 15

/** By default the server drops words, and stops at the first few spellings that match. `exhaustive_search` would drop words too. */
const EVERY_MATCH = {
  drop_tokens_threshold: 0,
  typo_tokens_threshold: 1_000_000_000,
  max_candidates: 10_000,
  split_join_tokens: 'off',
  enable_typos_for_numerical_tokens: false,
}

/** Without a plan, they are for any text that a browser may send. */
export function matchParameters({ rules }: IndexDefinition, plan?: QueryPlan): Json {
  const { oneTypo, twoTypos } = rules.typos ?? DEFAULT_TYPOS
  // Off, it stops typos in every word with a byte that is no ASCII letter or digit, and so in whole scripts.
  const beyondAscii = plan?.words.some(({ text, typos }) => typos > 0 && /\P{ASCII}/u.test(text)) ?? true
  return {
    ...EVERY_MATCH,
    enable_typos_for_alpha_numerical_tokens: beyondAscii,
    min_len_1typo: oneTypo,
    min_len_2typo: twoTypos,
  }
}

interface SearchedField {
  readonly name: string
  readonly weight: number
}

/** The entity's fields, and those that only Typesense has. */
function defaultFields(index: IndexDefinition, entity: TypesenseEntity): SearchedField[] {
  const lightest = Math.min(1, ...index.textFields.map(({ weight }) => weight))
  const added = Object.entries(entity.fields ?? {}).filter(
    ([key, { searchable }]) => searchable && !index.textFields.some(({ name }) => name === key),
  )
  return [...index.textFields, ...added.map(([key, { name = key }]) => ({ name, weight: lightest }))]
}

/** Only the order of weights matters to the server, which takes 0 to 15. */
function rankOf(weight: number, fields: readonly SearchedField[]): number {
  return Math.max(0, HEAVIEST - new Set(fields.map((field) => field.weight).filter((other) => other > weight)).size)
}

/** `q`, and the parameters of each searched field. `native` has the application's own, by the fields' own names. */
export function textParameters(
  index: IndexDefinition,
  entity: TypesenseEntity,
  layout: Layout,
  { text, plan, native = {} }: ServerRequest,
  unordered: readonly Term[],
): Json {
  if (!text || !plan) return { q: '*' }
  // The server takes only the last word as a prefix.
  const terms = unordered.toSorted((a, b) => Number(a.prefix) - Number(b.prefix))
  const listed = (name: string): string[] => itemsOf([native[name] ?? []].flat().map(String))
  const chosen = listed('query_by').map((name, place) => ({ name, weight: -place }))
  const isDefault = text.fields === index.textFields
  const fields = chosen.length > 0 ? chosen : isDefault ? defaultFields(index, entity) : text.fields
  const typos = Math.max(...plan.words.slice(0, 100).map((word) => word.typos))
  const isPrefix = terms.at(-1)?.prefix ?? false

  const rows = fields.flatMap(({ name, weight }, place) => {
    const own = (parameter: string): string | undefined => {
      const values = listed(parameter)
      return values[values.length === 1 ? 0 : place]
    }
    const isDeclared = index.textFields.some((field) => field.name === name)
    const copy = plan.match === 'phrase' ? fieldIn(layout, phraseAttribute(name))?.name : undefined
    const attribute = copy ?? (isDeclared ? Attribute.words(name) : name)
    if (isDeclared && !fieldIn(layout, attribute)) return []
    const rank = own('query_by_weights') ?? rankOf(weight, fields)
    // The server looks inside words for a query's first word only, and would drop the others.
    const hasInfix = fieldOptions(entity, name).infix && fieldIn(layout, attribute)?.infix
    const infix = terms.length > 1 || terms[0]?.literal ? 'off' : (own('infix') ?? (hasInfix ? 'always' : 'off'))
    const edits = plan.exactFields.has(name) ? 0 : Math.min(typos, Number(own('num_typos') ?? typos))
    const hasStems = plan.language && plan.match !== 'phrase' && fieldIn(layout, Attribute.exact(name))
    return [
      [attribute, rank, edits, isPrefix && own('prefix') !== 'false', infix],
      ...(hasStems ? [[Attribute.exact(name), rank, 0, terms.some(isEnding), 'off']] : []),
    ]
  })
  const forgives = (word: string): boolean => typos > 0 && word.length >= (index.rules.typos?.oneTypo ?? 0)
  const spelled = terms.map((term) => ({ ...term, text: term.text.split(' ').map(shortWord).join(' ') }))
  // What is quoted only narrows the matches, so it stands unquoted too, to be ranked.
  const quoted = spelled.filter(
    (term) => term.literal && (plan.match === 'phrase' || term.text.includes(' ') || forgives(term.text)),
  )
  const ranked =
    plan.match === 'phrase' ? [...new Set(spelled[0]?.text.split(' '))].slice(0, 10) : spelled.map((term) => term.text)
  return {
    q: [...quoted.map((term) => `"${term.text}"`), ...ranked].join(' '),
    ...Object.fromEntries(PER_FIELD.map((parameter, column) => [parameter, rows.map((row) => row[column]).join(',')])),
  }
}

/** What a browser should send with each search. */
export function browserParameters(index: IndexDefinition, entity: TypesenseEntity): Json {
  const fields = defaultFields(index, entity)
  const attribute = (name: string): string =>
    index.textFields.some((field) => field.name === name) ? Attribute.words(name) : name
  return {
    ...matchParameters(index),
    query_by: fields.map(({ name }) => attribute(name)).join(','),
    query_by_weights: fields.map(({ weight }) => rankOf(weight, fields)).join(','),
    num_typos: fields.map(({ name }) => (index.rules.typos?.exceptFields.includes(name) === false ? 2 : 0)).join(','),
  }
}
