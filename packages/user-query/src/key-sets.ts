import {
  conjunctsOf,
  InvalidQueryError,
  type Pace,
  requireCapability,
  splitKey,
  toScalar,
  UnsupportedError,
  WORK,
  workOfRows,
} from '@typeorm-scout/contract'
import { and, conditionsOf, type Filter, or, type Scalar } from '@typeorm-scout/query'
import { allOf, embeddedIn } from '@typeorm-scout/sql'
import { fold, substringTest } from '@typeorm-scout/text'
import { type Criterion, holds, joined, leavesOf, type TextTest } from './criteria.js'
import { criterionSql, isSameInSql } from './criteria-sql.js'
import type { QueriedRows } from './queried-entity.js'
import { rowRanges } from './row-ranges.js'
import type { Vocabulary } from './vocabulary.js'

/** A key of several parts needs a condition of its own in a filter. */
const MOST_COMPOSITE_KEYS = 500

/** Finds the rows for which something holds that an engine's filter cannot say. All the sets of one search share a limit. */
export class KeySets {
  readonly #rows: QueriedRows
  readonly #root: Vocabulary
  readonly #most: number
  readonly #pace: Pace
  #left: number

  constructor(rows: QueriedRows, root: Vocabulary, pace: Pace) {
    requireCapability(rows, 'keyFilter')
    this.#rows = rows
    this.#root = root
    this.#pace = pace
    this.#most = rows.capabilities.keyFilter ?? 0
    this.#left = this.#most
  }

  /** `find` gives up to a number of keys, and costs `work` of the request's budget. */
  async bounded(work: number, find: (limit: number) => Promise<readonly string[]>): Promise<readonly string[]> {
    this.#pace.budget?.(work)
    const keys = await find(this.#left + 1)
    this.#pace.budget?.(workOfRows(keys.length))
    this.#left -= keys.length
    if (this.#left >= 0) return keys
    throw this.#tooMany(this.#most)
  }

  /** Whether one statement, or one pass over the documents, can test all of it. */
  canTest(criterion: Criterion): boolean {
    return this.#inSql(criterion) || leavesOf(criterion).every(({ type }) => type === 'text')
  }

  /** `within` is a filter that the search has anyway. As far as SQL can apply it, it keeps the set small. */
  where(criterion: Criterion, within: Filter | undefined): Promise<readonly string[]> {
    const keysWhere = this.#rows.keysWhere?.bind(this.#rows)
    const root = this.#root
    const tests = leavesOf(criterion).length
    const patterns = leavesOf(criterion).filter(({ type }) => type === 'text').length
    const work = WORK.search + patterns * WORK.pattern + (tests - patterns) * WORK.condition
    if (!keysWhere || !this.#inSql(criterion)) return this.bounded(work, (limit) => this.#scan(criterion, limit))
    const isExact = (filter: Filter): boolean =>
      conditionsOf(filter).every(
        ({ type, field }) =>
          type !== 'substring' && type !== 'near' && root.column(field) && !root.schema.values.get(field)?.list,
      )
    const whole = joined('and', [{ type: 'filter', filter: and(conjunctsOf(within).filter(isExact)) }, criterion])
    return this.bounded(work, async (limit) => {
      const found: string[][] = []
      let left = limit
      for await (const range of rowRanges(this.#rows.metadata, tests)) {
        if (this.#pace.due) await this.#pace.rest()
        this.#pace.budget?.(workOfRows(range.rows * patterns))
        const keys = await keysWhere((query) => {
          const { s, root: alias } = embeddedIn(query)
          query.where(allOf([...range.conditions(alias), criterionSql(s, alias, root, whole)]), s.parameters)
        }, left)
        found.push(keys)
        left -= keys.length
        if (left <= 0) break
      }
      return found.flat()
    })
  }

  filter(keys: readonly string[]): Filter {
    const { index, values } = this.#rows.schema
    const scalar = (field: string, text: string): Scalar => {
      const type = values.get(field)?.type
      return (type && type !== 'geo' ? toScalar(type, text) : undefined) ?? text
    }
    const [only, other] = index.keyFields
    if (only !== undefined && other === undefined)
      return { type: 'in', field: only, values: keys.map((key) => scalar(only, key)) }
    if (keys.length > MOST_COMPOSITE_KEYS) throw this.#tooMany(MOST_COMPOSITE_KEYS)
    const equal = (field: string, text = ''): Filter => ({
      type: 'compare',
      field,
      operator: '=',
      value: scalar(field, text),
    })
    const isKey = (parts: readonly string[]): Filter =>
      and(index.keyFields.map((field, place) => equal(field, parts[place])))
    return or(keys.map((key) => isKey(splitKey(key, index.keyFields.length))))
  }

  #inSql(criterion: Criterion): boolean {
    return leavesOf(criterion).every((leaf) => leaf.type !== 'filter' && isSameInSql(this.#root, leaf))
  }

  async #scan(criterion: Criterion, limit: number): Promise<string[]> {
    const testOf = ({ operator, value, fields = [] }: TextTest): ((text: string) => boolean) => {
      const missing = fields.find((name) => !this.#root.texts.has(name))
      if (missing !== undefined)
        throw new UnsupportedError(`This query cannot look into "${missing}". Leave it out with except().`)
      const whole = fold(value)
      return operator === 'equals' ? (text) => fold(text) === whole : substringTest(operator, value)
    }
    const tests = new Map(
      leavesOf(criterion).flatMap((leaf) => (leaf.type === 'text' ? [[leaf, testOf(leaf)] as const] : [])),
    )
    const keys: string[] = []
    for await (const documents of this.#rows.documents()) {
      this.#pace.budget?.(workOfRows(documents.length))
      for (const { key, text } of documents) {
        if (this.#pace.due) await this.#pace.rest()
        const isFound = holds(
          criterion,
          (leaf) =>
            leaf.type === 'text' &&
            Boolean(leaf.fields?.some((name) => text[name]?.some((each) => tests.get(leaf)?.(each)))),
        )
        if (isFound && keys.push(key) >= limit) return keys
      }
    }
    return keys
  }

  #tooMany(most: number): InvalidQueryError {
    return new InvalidQueryError(
      'LIMIT_EXCEEDED',
      `The relations, patterns, and words under "or" or "not" in this query match more than ${most} rows of ${this.#root.entity}, ` +
        `the most that the "${this.#rows.driver}" driver takes. Narrow it with a condition on a filterable field.`,
    )
  }
}
