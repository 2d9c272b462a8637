import {
  documentReader,
  type EngineHit,
  languageField,
  Pace,
  rowLanguage,
  type SearchDocument,
  untilAborted,
} from '@typeorm-scout/contract'
import type { Row } from '@typeorm-scout/mapping'
import { highlighted } from './highlighting.js'
import type { Hit } from './hit.js'
import { provenanceOf, queryPlan, type Search } from './search.js'
import { loadingOf } from './state.js'

/** The hits whose rows exist, by key, in rank order. One query loads them. */
export async function hydrate<T>(search: Search, wanted: readonly EngineHit[]): Promise<Map<string, Hit<T>>> {
  const { source, state } = search
  const hits = new Map<string, Hit<T>>()
  if (wanted.length === 0) return hits
  const keys = wanted.map(({ key }) => key)
  const entities = await untilAborted(state.signal, () => source.load(keys, loadingOf(state)))
  const highlightsOf = await highlighter(search, entities)
  const pace = state.highlight && Pace.of(state.signal)
  for (const { key, score, distance } of wanted) {
    if (pace?.due) await pace.rest()
    const entity = entities.get(key)
    if (entity)
      hits.set(key, {
        entity,
        key: source.decodeKey(key),
        score,
        ...(distance !== undefined && { distance }),
        ...highlightsOf(key),
        ...provenanceOf(search),
      } as Hit<T>)
  }
  return hits
}

/** Mends the index for hits that had no row. True if a new search would see that. */
export async function repair(
  { source, state }: Search,
  wanted: readonly EngineHit[],
  found: ReadonlyMap<string, unknown>,
): Promise<boolean> {
  // A query() may hide rows on purpose, and another index is not ours to mend.
  if (found.size === wanted.length || state.callbacks.length > 0 || state.within !== undefined) return false
  return source.kind === 'entity' && source.repair(wanted.map(({ key }) => key).filter((key) => !found.has(key)))
}

/** The searched texts of some rows. */
export async function searchedTexts(
  { source, state }: Search,
  keys: readonly string[],
  loaded?: ReadonlyMap<string, Row>,
): Promise<ReadonlyMap<string, SearchDocument['text']>> {
  if (keys.length === 0) return new Map()
  const entities =
    loaded ??
    (await untilAborted(state.signal, () => source.load(keys, { relations: [], callbacks: [], withDeleted: true })))
  return source.texts(
    entities,
    state.fields.map(({ name }) => name),
  )
}

async function highlighter(search: Search, entities: ReadonlyMap<string, Row>): Promise<(key: string) => object> {
  const { source, state } = search
  const options = state.highlight
  if (!options) return () => ({ highlights: {} })
  const searched = state.fields.map(({ name }) => name)
  const plan = await queryPlan(search)
  const texts = await source.texts(entities, options.fields ?? searched)
  const { index } = source.schema
  const told = languageField(index)
  return (key) => {
    const value = told === undefined ? undefined : documentReader(told)(entities.get(key) ?? {})
    const language = value === undefined ? undefined : rowLanguage(value)
    return highlighted(index, texts.get(key) ?? {}, plan, searched, options, language)
  }
}
