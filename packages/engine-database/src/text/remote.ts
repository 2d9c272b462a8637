import { InvalidQueryError } from '@typeorm-scout/contract'
import { type Column, keyColumn } from '@typeorm-scout/mapping'
import { allOf, asText, dialectFor, Statement, visible } from '@typeorm-scout/sql'
import { indexesOf } from '../fulltext/indexes.js'
import { type RemoteSource, sourcesOf } from './sources.js'
import type { Terms } from './terms.js'
import { type Atom, atomsOf, combined } from './terms.js'
import { type RemoteMatches, TextSearch } from './text-search.js'

const MOST_KEYS = 100_000

/** No statement can join two databases, so the other is searched first, and its keys become part of this one's. */
export async function remoteMatches(
  { dataSource, target, fields }: RemoteSource,
  entity: string,
  terms: Terms,
): Promise<RemoteMatches> {
  const atoms = atomsOf(terms.tree)
  const indexes = await indexesOf(dataSource)?.current()
  const s = new Statement(dataSource, dialectFor(dataSource, indexes?.functions))
  const root = s.alias()
  const search = new TextSearch(s, root, {
    metadata: target,
    sources: sourcesOf({ dataSource }, target, fields),
    terms: {
      ...terms,
      tree: combined('or', atoms),
      weighted: terms.weighted && { ...terms.weighted, threshold: false },
    },
    indexes,
  })
  const key = target.primaryColumns[0] as Column
  const selected = [
    `${asText(s.dialect.name, keyColumn(key), s.column(root, key))} AS ${s.quote('k')}`,
    `${search.score()} AS ${s.quote('score')}`,
    ...atoms.map((atom, place) => `CASE WHEN ${search.holds(atom)} THEN 1 ELSE 0 END AS ${s.quote(`a${place}`)}`),
  ]
  const where = allOf([...visible(s, target, root), search.condition()])
  const rows = await s.run(
    `SELECT ${selected.join(', ')} FROM ${s.table(target)} ${root} WHERE ${where} ORDER BY 1 ${s.dialect.page(0, MOST_KEYS + 1)}`,
  )
  if (rows.length > MOST_KEYS) {
    throw new InvalidQueryError(
      'LIMIT_EXCEEDED',
      `The text matches more than ${MOST_KEYS} rows of ${target.name} in its DataSource, the most that a search of ${entity} can take over. ` +
        'Use longer words, or leave those fields out with except().',
    )
  }
  const byScore = new Map<number, string[]>()
  for (const { k, score } of rows) {
    // Two decimals keep the weights apart, and the groups few.
    const rounded = Number(Number(score).toFixed(2))
    if (!byScore.get(rounded)?.push(String(k))) byScore.set(rounded, [String(k)])
  }
  const having = (place: number): string[] =>
    rows.filter((row) => Number(row[`a${place}`]) === 1).map(({ k }) => String(k))
  return { byScore, byAtom: new Map<Atom, string[]>(atoms.map((atom, place) => [atom, having(place)])) }
}
