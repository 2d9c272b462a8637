import { Pace, type TextRequest, workOfSearch } from '@typeorm-scout/contract'
import { admits } from '@typeorm-scout/matching'
import { and, type Filter, not, or } from '@typeorm-scout/query'
import type { Statement } from '@typeorm-scout/sql'
import { wordsOf } from '@typeorm-scout/text'
import {
  asFilter,
  COUNT,
  type Criterion,
  holds,
  joined,
  leavesOf,
  mapLeaves,
  NO_ROW,
  opposite,
  partsOf,
  type Words,
} from './criteria.js'
import { criterionSql, isSameInSql } from './criteria-sql.js'
import { KeySets } from './key-sets.js'
import type { QueriedRows } from './queried-entity.js'
import { Vocabulary } from './vocabulary.js'

type SearchedText = Pick<TextRequest, 'text' | 'match' | 'fields'>

/** What lowering needs of the search that it is part of. */
interface Surroundings {
  readonly text: SearchedText & { readonly signal?: AbortSignal | undefined }
  /** The search's whole filter, without its criteria. */
  readonly filter: Filter | undefined
  /** Which of the query's words may join the text. Only plain ones can be the text of a search by meaning. */
  readonly ranks: 'all' | 'plain' | 'none'
  /** Whether the engine can add a condition to its own SQL. */
  readonly takesSql: boolean
  /** The keys of up to `limit` rows that match a text under the filter. */
  keysOf(text: SearchedText & { readonly typos?: 0 }, limit: number): Promise<readonly string[]>
}

/** Criteria as a text, filters and keys, which any engine takes, and as SQL for one that takes that. */
interface Lowered {
  readonly text: SearchedText
  readonly constraints: readonly Filter[]
  readonly keys: readonly string[] | undefined
  readonly sql: ((s: Statement, alias: string) => string) | undefined
}

/** A field that the application does not search is not searched for a user either. */
function inFields(criterion: Criterion, searched: readonly string[]): Criterion {
  return mapLeaves(criterion, (leaf) => {
    if (leaf.type !== 'words' && leaf.type !== 'text') return leaf
    const fields = searched.filter((name) => leaf.fields?.includes(name) ?? true)
    return fields.length > 0 ? { ...leaf, fields } : NO_ROW
  })
}

function isWord(criterion: Criterion): criterion is Words {
  return criterion.type === 'words' && !criterion.phrase
}

/** The text that the engine ranks by, and the criteria that it answers by itself. */
function rankedText(
  given: SearchedText,
  parts: readonly Criterion[],
): { text: SearchedText; covered: readonly Criterion[] } {
  const own = given.text.trim() === '*' ? '' : given.text.trim()
  const words = parts.filter((part) => part.type === 'words')
  const inAll = ({ fields }: Words): boolean => fields?.length === given.fields.length
  const lead = words.find(inAll) ?? (own === '' ? words[0] : undefined)
  const alike = (some: readonly Words[], one: Words): Words[] =>
    some.filter(({ fields }) => String(fields) === String(one.fields))
  const asking = (texts: readonly Words[], match: SearchedText['match']): SearchedText => ({
    match,
    text: [...texts.map(({ text }) => text), own].join(' ').trim(),
    fields: given.fields.filter(({ name }) => texts[0]?.fields?.includes(name)),
  })
  if (lead && (own === '' || given.match === 'all')) {
    const group = alike(words, lead)
    if (own === '' && group.length === 1 && lead.phrase) return { text: asking(group, 'phrase'), covered: group }
    // A phrase's words are ranked with the others, and go first so that the last word stays the prefix.
    const plain = group.filter(isWord)
    return { text: asking([...group.filter(({ phrase }) => phrase), ...plain], 'all'), covered: plain }
  }
  for (const part of own === '' ? parts : []) {
    const choices = part.type === 'or' && part.parts.every(isWord) ? part.parts : []
    const isPlain =
      choices[0] &&
      alike(choices, choices[0]).length === choices.length &&
      choices.every(({ text }) => wordsOf(text).length === 1)
    if (isPlain) return { text: asking(choices, 'any'), covered: [part] }
  }
  return { text: given, covered: [] }
}

export async function lowered(
  rows: QueriedRows,
  criteria: readonly Criterion[],
  surroundings: Surroundings,
): Promise<Lowered> {
  const { ranks, takesSql } = surroundings
  const searched = surroundings.text.fields.map(({ name }) => name)
  const parts = partsOf(inFields(joined('and', criteria), searched))
  const isRanked = (part: Criterion): boolean =>
    ranks === 'all' || (ranks === 'plain' && isWord(part) && part.fields?.length === searched.length)
  const { text, covered } = rankedText(surroundings.text, parts.filter(isRanked))
  const root = new Vocabulary(rows, undefined)
  const inSql = takesSql ? parts.filter((part) => leavesOf(part).every((leaf) => isSameInSql(root, leaf))) : []
  const rest = parts.filter((part) => !covered.includes(part) && !inSql.includes(part))
  return {
    text,
    sql: inSql.length > 0 ? (s, alias) => criterionSql(s, alias, root, joined('and', inSql)) : undefined,
    ...(rest.length > 0
      ? await asKeys(new KeySets(rows, root, Pace.of(surroundings.text.signal)), rest, surroundings)
      : { constraints: [], keys: undefined }),
  }
}

/** Criteria that must all hold, as the keys that they admit and filters on keys. */
async function asKeys(
  sets: KeySets,
  rest: readonly Criterion[],
  surroundings: Surroundings,
): Promise<{ constraints: Filter[]; keys: readonly string[] | undefined }> {
  const keysOf = (criterion: Criterion, negated: boolean): Promise<readonly string[]> => {
    if (criterion.type !== 'words') return sets.where(criterion, surroundings.filter)
    const { text, phrase, fields } = criterion
    // What is excluded must be there as it was typed: -cat does not drop "car" or "category".
    const how = phrase || negated ? ({ match: 'phrase', typos: 0 } as const) : ({ match: 'all' } as const)
    const wanted = surroundings.text.fields.filter(({ name }) => fields?.includes(name))
    return sets.bounded(workOfSearch(text, surroundings.filter), (limit) =>
      surroundings.keysOf({ ...how, text, fields: wanted }, limit),
    )
  }
  // The rows for which it fails are then likely to be the fewer.
  const holdsForMost = (criterion: Criterion): boolean =>
    holds(
      criterion,
      (leaf) => leaf.type === 'related' && leaf.count !== undefined && admits(leaf.count)({ [COUNT]: 0 }),
    )
  const filterOf = async (criterion: Criterion, negated: boolean): Promise<Filter> => {
    const plain = asFilter(criterion)
    if (plain) return plain
    if (criterion.type === 'not') return not(await filterOf(criterion.part, !negated))
    if (criterion.type === 'words') return sets.filter(await keysOf(criterion, negated))
    if ('parts' in criterion && !sets.canTest(criterion)) {
      const filters: Filter[] = []
      for (const part of criterion.parts) filters.push(await filterOf(part, negated))
      return (criterion.type === 'and' ? and : or)(filters)
    }
    if (holdsForMost(criterion)) return not(sets.filter(await keysOf(opposite(criterion), negated)))
    return sets.filter(await keysOf(criterion, negated))
  }

  const tested = rest.filter((part) => sets.canTest(part))
  const whole = joined('and', tested)
  const steps =
    tested.length > 1 && sets.canTest(whole) ? [whole, ...rest.filter((part) => !tested.includes(part))] : rest
  const constraints: Filter[] = []
  let keys: readonly string[] | undefined
  for (const step of steps) {
    const isSet = step.type === 'words' || (!asFilter(step) && sets.canTest(step) && !holdsForMost(step))
    if (!isSet) constraints.push(await filterOf(step, false))
    else keys = commonKeys(keys, await keysOf(step, false))
  }
  return { constraints, keys }
}

export function commonKeys(
  a: readonly string[] | undefined,
  b: readonly string[] | undefined,
): readonly string[] | undefined {
  if (!a || !b) return a ?? b
  const others = new Set(b)
  return a.filter((key) => others.has(key))
}
