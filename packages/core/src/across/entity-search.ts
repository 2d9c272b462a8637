import { Pace } from '@typeorm-scout/contract'
import type { KeyOf, Row } from '@typeorm-scout/mapping'
import type { Markup } from '@typeorm-scout/text'
import { Builder } from '../builder/builder.js'
import { findHits } from '../search/find-hits.js'
import type { AnsweredBy } from '../search/hit.js'
import { searchedTexts } from '../search/hydrate.js'
import { run } from '../search/run.js'
import { answeredBy, queryPlan, totalWithin } from '../search/search.js'
import type { SearchState } from '../search/state.js'
import type { EntitySource } from '../sources/entity-source.js'
import { Merit } from './merit.js'

/** A hit of one of the entities. Narrow it with `hit.entity instanceof Post`. */
export type AcrossHit<T> = T extends object
  ? {
      /** The entity's name. */
      readonly type: string
      readonly entity: T
      readonly key: KeyOf<T>
      /** Comparable between the entities of one search. */
      readonly score: number
      /** Escaped HTML around the best match, and the field that it is from. */
      readonly snippet: string
      readonly field: string | undefined
      readonly link: string | undefined
      readonly answeredBy: AnsweredBy
    }
  : never

/** One entity's part in a search across several. */
export interface EntitySearch {
  readonly source: EntitySource
  readonly state: SearchState
  readonly weight: number
  readonly link: ((entity: Row) => string | null | undefined) | undefined
  /** The fields that a snippet may be from. Unset for all that are searched. */
  readonly snippetFields?: readonly string[] | undefined
}

export interface Candidate {
  readonly score: number
  /** Snippets and links are made only for the hits that are shown. */
  hit(): AcrossHit<Row>
}

/** An entity's best rows in its engine's order, with scores that never rise, and the number of all its matches. */
export async function bestOf(
  { source, state, weight, link, snippetFields }: EntitySearch,
  count: number,
  markup: Markup,
): Promise<{ type: string; best: Candidate[]; total: number }> {
  const type = source.metadata.name
  return run(source, Builder.withDefaultScopes(source, state), async (search) => {
    const limit = Math.min(count, search.request.limit)
    const { result, hits } = await findHits<Row>(search, { limit, needsTotal: true })
    const texts = await searchedTexts(
      search,
      [...hits.keys()],
      new Map(Array.from(hits, ([key, { entity }]) => [key, entity])),
    )
    const merit = new Merit(await queryPlan(search), search.state.fields)
    let ceiling = Number.POSITIVE_INFINITY
    const best = await Pace.of(state.signal).map(hits, ([stored, { entity, key, distance, score: own }]): Candidate => {
      const text = texts.get(stored) ?? {}
      // A row's score depends only on the rows before it, so a deeper page agrees with the earlier ones.
      ceiling = Math.min(ceiling, merit.of(text, distance === undefined ? 0 : own))
      const score = weight * ceiling
      const hit = (): AcrossHit<Row> => ({
        type,
        entity,
        key,
        score,
        ...merit.snippet(text, markup, snippetFields),
        link: link?.(entity) ?? undefined,
        answeredBy: answeredBy(search),
      })
      return { score, hit }
    })
    return { type, best, total: totalWithin(search, result) }
  })
}
