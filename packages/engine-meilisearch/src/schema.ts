import { type IndexDefinition, indexedFields, UnsupportedError, type VectorSpace } from '@typeorm-scout/contract'
import {
  Attribute,
  codeAttribute,
  isOwnName,
  type Json,
  plainName,
  pointField,
  type StoredFields,
  spaceAttribute,
  synonymTable,
} from '@typeorm-scout/server-kit'
import { DEFAULT_TYPOS, type Language } from '@typeorm-scout/text'

/** An index's settings, with fields under their own names. Any other of Meilisearch's may be added. */
interface MeilisearchSettings {
  searchableAttributes: string[]
  filterableAttributes: unknown[]
  sortableAttributes: string[]
  displayedAttributes: string[]
  rankingRules: string[]
  synonyms: Record<string, string[]>
  nonSeparatorTokens: string[]
  typoTolerance: {
    enabled: boolean
    minWordSizeForTypos: { oneTypo: number; twoTypos: number }
    disableOnWords: string[]
    disableOnAttributes: string[]
    disableOnNumbers: boolean
  }
  pagination: { maxTotalHits: number }
  faceting: { maxValuesPerFacet: number; sortFacetValuesBy: Record<string, string> }
  searchCutoffMs: number
  [setting: string]: unknown
}

export type Customize = (settings: MeilisearchSettings, index: IndexDefinition) => void

/** The primary key of Scout's indexes, and of nobody else's. */
export const ID = 'scout_id'

// Exactness comes early, so that a whole field beats a word, and a word beats a prefix, in any field.
const RANKING_RULES = ['words', 'typo', 'exactness', 'proximity', 'attribute']
/** An index has these until its settings are sent again. */
const RULES_OF_0_1 = ['words', 'typo', 'exactness', 'attribute', 'proximity']

export function pathOf({ name }: IndexDefinition): string {
  return `indexes/${plainName(name)}`
}

export function keyOrder(index: IndexDefinition): string {
  const [only, other] = index.keyFields
  return `${only !== undefined && other === undefined ? codeAttribute(index, only) : Attribute.order}:asc`
}

export function ownSettings(
  index: IndexDefinition,
  language: Language | undefined,
  timeout: number,
): MeilisearchSettings {
  const { oneTypo, twoTypos, exceptWords, exceptFields } = index.rules.typos ?? DEFAULT_TYPOS
  const values = indexedFields(index).filter(({ name, type }) => type !== 'geo' && isOwnName(name))
  return {
    searchableAttributes: index.textFields.toSorted((a, b) => b.weight - a.weight).map(({ name }) => name),
    filterableAttributes: values.map(({ name }) => name),
    sortableAttributes: values.filter(({ sortable }) => sortable).map(({ name }) => name),
    displayedAttributes: ['*'],
    rankingRules: [...RANKING_RULES],
    synonyms: Object.fromEntries(synonymTable(index.rules, language)),
    nonSeparatorTokens: ['+', '#'],
    typoTolerance: {
      enabled: index.rules.typos !== undefined,
      minWordSizeForTypos: { oneTypo, twoTypos },
      disableOnWords: [...exceptWords],
      disableOnAttributes: [...exceptFields],
      disableOnNumbers: true,
    },
    pagination: { maxTotalHits: 2 ** 31 - 1 },
    faceting: { maxValuesPerFacet: 10_000, sortFacetValuesBy: { '*': 'count' } },
    // Past this, the server gives hits that it has not finished sorting.
    searchCutoffMs: timeout,
  }
}

function embeddersOf(space: VectorSpace): Json {
  if (space.distance === 'cosine')
    return { [spaceAttribute(space)]: { source: 'userProvided', dimensions: space.dimensions } }
  throw new UnsupportedError(`Meilisearch has no "${space.distance}" distance. Use "cosine".`)
}

/** The settings as they are sent, with the attributes that Scout's own searches use. */
export function serverSettings(index: IndexDefinition, own: MeilisearchSettings): Json {
  const isText = (name: string): boolean => index.textFields.some((field) => field.name === name)
  const copies = (name: string): string[] => (isText(name) ? [Attribute.words(name), Attribute.exact(name)] : [name])
  const values = indexedFields(index)
  const searchable = own.searchableAttributes.flatMap(copies)
  const point = pointField(index) === undefined ? [] : ['_geo']
  const order = index.keyFields.length > 1 ? [Attribute.order] : []
  const shown = own.displayedAttributes
  const isShown = index.textFields.every(({ name }) => shown.includes(name))
  // From 1.36 "attribute" has two halves, and the server refuses it beside either.
  const isSplit = own.rankingRules.some((rule) => rule === 'attributeRank' || rule === 'wordPosition')
  return {
    // The server would guess a language for each text, and could then spell a word in two ways.
    localizedAttributes: [{ attributePatterns: ['scout_*'], locales: ['eng'] }],
    ...own,
    ...(index.vectors && { embedders: embeddersOf(index.vectors) }),
    // An empty list would mean every attribute.
    searchableAttributes: searchable.length > 0 ? searchable : [Attribute.words('none')],
    filterableAttributes: [...own.filterableAttributes, ID, Attribute.nulls, ...point, ...values.map(Attribute.code)],
    sortableAttributes: [
      ...own.sortableAttributes,
      ...point,
      ...order,
      ...values.filter(({ sortable }) => sortable).map(Attribute.code),
    ],
    displayedAttributes: shown.includes('*')
      ? shown
      : [...shown, Attribute.key, Attribute.values, ...(isShown ? [Attribute.short] : [])],
    // orderBy() outranks relevance on every engine, and the key breaks ties.
    rankingRules: [
      'sort',
      ...own.rankingRules.filter((rule) => rule !== 'sort' && !(isSplit && rule === 'attribute')),
      keyOrder(index),
    ],
    typoTolerance: {
      ...own.typoTolerance,
      disableOnAttributes: [
        ...(own.typoTolerance.disableOnAttributes ?? []).flatMap(copies),
        ...index.textFields.map(({ name }) => Attribute.exact(name)),
      ],
    },
  }
}

/** The settings that an index has on the server. */
export type Layout = Pick<
  MeilisearchSettings,
  | 'searchableAttributes'
  | 'filterableAttributes'
  | 'sortableAttributes'
  | 'displayedAttributes'
  | 'rankingRules'
  | 'pagination'
  | 'faceting'
> & { readonly embedders?: object }

/** False for an index that the server made by itself, for a write that came just after it was dropped. */
export function isConfigured({ filterableAttributes }: Layout): boolean {
  return filterableAttributes.includes(ID)
}

/** Whether `customize` has changed the ranking rules, which stand between `sort` and the key. */
export function hasOwnRanking({ rankingRules }: Layout): boolean {
  const own = rankingRules.slice(1, -1).join()
  return own !== RANKING_RULES.join() && own !== RULES_OF_0_1.join()
}

/** Whether hits can have the searched fields under their own names. */
export function showsTexts({ textFields }: IndexDefinition, { displayedAttributes: shown }: Layout): boolean {
  return textFields.every(({ name }) => isOwnName(name) && (shown.includes('*') || shown.includes(name)))
}

export function fieldsIn(layout: Layout): StoredFields {
  return {
    value: (field, isSorted) =>
      (isSorted ? layout.sortableAttributes : layout.filterableAttributes).includes(Attribute.code(field)),
    text: (name) => layout.searchableAttributes.includes(Attribute.words(name)),
  }
}
