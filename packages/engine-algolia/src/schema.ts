import { type IndexDefinition, indexedFields } from '@typeorm-scout/contract'
import { Attribute, isOwnName, type Json, type StoredFields, valueField } from '@typeorm-scout/server-kit'
import { DEFAULT_TYPOS } from '@typeorm-scout/text'
import type { IndexSettings, SupportedLanguage, SynonymHit } from 'algoliasearch'

/** An index's settings. Any other of Algolia's may be added. */
interface AlgoliaSettings {
  searchableAttributes: string[]
  attributesForFaceting: string[]
  ranking: string[]
  customRanking: string[]
  [setting: string]: unknown
}

export type Customize = (settings: AlgoliaSettings, index: IndexDefinition) => void

/** What Scout keeps in an index's `userData`. */
export interface Layout {
  /** The attributes that its records were made with. */
  readonly attributes: readonly string[]
  /** Those that are ready to be searched. */
  readonly replicas: readonly string[]
  /** Whether its synonyms are the decorator's, and not the dashboard's. */
  readonly hasSynonyms: boolean
  /** Not stored, but read from the settings: its records are ranked by something else before their key. */
  readonly isRanked?: boolean
}

/** The highest `paginationLimitedTo`. */
export const WINDOW = 20_000
/** The service sorts by a text's first 50 bytes, so a longer code goes on in further attributes. */
export const SORTED_LENGTH = 50
const PARTS_OF_TEXT = 5
/** Of Scout's languages, those that Algolia lacks. */
const UNKNOWN_LANGUAGES = ['sl']

/** A dot leads into an object, so a field cannot stand beside fields inside it. */
export function isKept(index: IndexDefinition, name: string): boolean {
  const isInside = (field: { name: string }): boolean => field.name.startsWith(`${name}.`)
  return (
    isOwnName(name) &&
    name !== 'objectID' &&
    /^[\p{L}\p{N}_.]+$/u.test(name) &&
    ![...index.textFields, ...index.valueFields].some(isInside)
  )
}

/** The field itself, unless its name cannot hold its text. */
export function searchedAttribute(index: IndexDefinition, name: string): string {
  const isOtherType = index.valueFields.some((field) => field.name === name && field.type !== 'text')
  return isKept(index, name) && !isOtherType ? name : Attribute.words(name)
}

export function partName(attribute: string, part: number): string {
  return part === 0 ? attribute : `scout_part${part}_${attribute}`
}

export function criteria(index: IndexDefinition, fields: readonly string[], direction: string): string[] {
  const [only, other] = fields.map((name) => valueField(index, name))
  const attribute = only && !other ? Attribute.code(only) : Attribute.order
  const parts = fields.reduce((sum, name) => sum + (valueField(index, name).type === 'text' ? PARTS_OF_TEXT : 1), 0)
  return Array.from({ length: parts }, (_, part) => `${direction}(${partName(attribute, part)})`)
}

export function isRanked({ ranking = ['custom'], customRanking = [] }: IndexSettings): boolean {
  const orders = ranking.flatMap((rule) => (rule === 'custom' ? customRanking : rule.includes('(') ? rule : []))
  return orders.length === 0 || orders.some((order) => !order.startsWith('asc(scout_'))
}

export function ownSettings(index: IndexDefinition): AlgoliaSettings {
  const { oneTypo, twoTypos, exceptFields, exceptWords } = index.rules.typos ?? DEFAULT_TYPOS
  const languages =
    index.language && !UNKNOWN_LANGUAGES.includes(index.language) ? [index.language as SupportedLanguage] : []
  const searched = index.textFields.toSorted((a, b) => b.weight - a.weight)
  return {
    searchableAttributes: searched.map(({ name }) => `unordered(${searchedAttribute(index, name)})`),
    attributesForFaceting: indexedFields(index).flatMap(({ name, type }) =>
      type !== 'geo' && isKept(index, name) ? name : [],
    ),
    // "geo" is last, so that whereNear() filters and does not sort.
    ranking: ['words', 'typo', 'filters', 'exact', 'attribute', 'proximity', 'custom', 'geo'],
    customRanking: [],
    typoTolerance: index.rules.typos !== undefined,
    minWordSizefor1Typo: oneTypo,
    minWordSizefor2Typos: twoTypos,
    allowTyposOnNumericTokens: false,
    disableTypoToleranceOnAttributes: exceptFields.map((name) => searchedAttribute(index, name)),
    disableTypoToleranceOnWords: [...exceptWords],
    exactOnSingleWordQuery: 'word',
    separatorsToIndex: '+#',
    indexLanguages: languages,
    queryLanguages: languages,
    ignorePlurals: languages.length > 0,
  } satisfies IndexSettings
}

function attributesOf(index: IndexDefinition): string[] {
  return [
    ...index.textFields.map(({ name }) => Attribute.words(name)),
    ...indexedFields(index).flatMap((field) => [
      Attribute.code(field),
      ...(field.sortable ? [`sort ${field.name}`] : []),
    ]),
  ]
}

/** The settings as they are sent, with what Scout's own searches need. */
export function serverSettings(
  index: IndexDefinition,
  own: AlgoliaSettings,
  replicas: readonly string[],
): IndexSettings {
  const scout: Layout = { attributes: attributesOf(index), replicas, hasSynonyms: index.rules.synonyms.length > 0 }
  const codes = indexedFields(index).flatMap((field) => (field.type === 'geo' ? [] : Attribute.code(field)))
  return {
    ...own,
    // An empty list would mean every attribute.
    searchableAttributes: own.searchableAttributes.length > 0 ? own.searchableAttributes : [Attribute.words('none')],
    attributesForFaceting: [...own.attributesForFaceting, `filterOnly(${Attribute.nulls})`, ...codes],
    customRanking: [...own.customRanking, ...criteria(index, index.keyFields, 'asc')],
    paginationLimitedTo: WINDOW,
    userData: { ...(Object(own.userData) as Json), scout },
  }
}

export function synonymsOf({ rules }: IndexDefinition): SynonymHit[] {
  return rules.synonyms.map(({ from, to }) => ({
    objectID: `scout-${from.join('-')}`,
    type: 'onewaysynonym',
    input: from.join(' '),
    synonyms: to.map((words) => words.join(' ')),
  }))
}

export function fieldsIn({ attributes }: Layout): StoredFields {
  return {
    value: (field, isSorted) =>
      attributes.includes(Attribute.code(field)) && (!isSorted || attributes.includes(`sort ${field.name}`)),
    text: (name) => attributes.includes(Attribute.words(name)),
  }
}
