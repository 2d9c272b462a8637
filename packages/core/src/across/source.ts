import type { Markup } from '@typeorm-scout/text'
import { type Builder, executed } from '../builder/builder.js'
import type { AnsweredBy } from '../builder/results.js'
import type { KeyOf } from '../entity/field-types.js'
import type { Row } from '../entity/options.js'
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
export interface Source {
  /** What the application knows it by. */
  readonly identity: unknown
  readonly type: string
  readonly builder: Builder<Row>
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
export function bestOf(source: Source, count: number, markup: Markup): Promise<{ best: Candidate[]; total: number }> {
  return executed(source.builder, async (run) => {
    const { result, hits } = await run.loaded(async () => {
      const result = await run.search({ limit: Math.min(count, run.request.limit), needsTotal: true })
      return { result, wanted: result.hits }
    })
    const texts = await run.textsOf([...hits.keys()], new Map(Array.from(hits, ([key, { entity }]) => [key, entity])))
    const merit = new Merit(await run.plan(), run.state.fields)
    let ceiling = Number.POSITIVE_INFINITY
    const best = Array.from(hits, ([stored, { entity, key, distance, score: own }]): Candidate => {
      const text = texts.get(stored) ?? {}
      // A row's score depends only on the rows before it, so a deeper page agrees with the earlier ones.
      ceiling = Math.min(ceiling, merit.of(text, distance === undefined ? 0 : own))
      const score = source.weight * ceiling
      const hit = (): AcrossHit<Row> => ({
        type: source.type,
        entity,
        key,
        score,
        ...merit.snippet(text, markup, source.snippetFields),
        link: source.link?.(entity) ?? undefined,
        answeredBy: run.answeredBy,
      })
      return { score, hit }
    })
    return { best, total: Math.max(0, Math.min(result.total - run.request.offset, run.request.limit)) }
  })
}
