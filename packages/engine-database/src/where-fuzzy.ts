import {
  checkOptionNames,
  choices,
  InvalidQueryError,
  invalidArgument,
  show,
  UnsupportedError,
} from '@typeorm-scout/contract'
import { registrationOf } from '@typeorm-scout/core'
import type { FieldOf, ReferencedField } from '@typeorm-scout/mapping'
import { allOf, anyOf, exists, follow, NEVER, narrow, numeral, type Statement } from '@typeorm-scout/sql'
import { planQuery, type QueryWord } from '@typeorm-scout/text'
import type { ObjectLiteral, QueryRunner, SelectQueryBuilder } from 'typeorm'
import { applicationQuery, meaningful } from './query-builder.js'
import { ColumnText } from './text/matching.js'
import { sourcesOf } from './text/sources.js'

type Algorithm = 'trigram' | 'levenshtein' | 'soundex'

export interface FuzzyOptions {
  /** The default is the first of these that the database has. */
  readonly algorithm?: Algorithm | undefined
  /** For `trigram`: the least similarity, from 0 to 1. The default is 0.3. */
  readonly threshold?: number | undefined
  /** For `levenshtein`: the most edits in a word. The default is 1 from 4 letters, and 2 from 8. */
  readonly distance?: number | undefined
}

const EXTENSIONS = { trigram: 'pg_trgm', levenshtein: 'fuzzystrmatch', soundex: 'fuzzystrmatch' }
const ALGORITHMS = Object.keys(EXTENSIONS) as Algorithm[]
const MOST_WORDS = 32

/** The algorithms that a database has, each with the schema of its function. */
async function availableIn(s: Statement, runner: QueryRunner | undefined): Promise<Map<Algorithm, string>> {
  const { name } = s.dialect
  if (name !== 'postgres') {
    const builtIn: Algorithm[] = name === 'sqlite' ? ['levenshtein', 'soundex'] : name === 'mysql' ? ['soundex'] : []
    return new Map(builtIn.map((algorithm) => [algorithm, '']))
  }
  const rows = await s.run(
    'SELECT extname, CAST(CAST(extnamespace AS regnamespace) AS text) AS home FROM pg_extension',
    runner,
  )
  const homes = new Map(rows.map(({ extname, home }) => [extname, `${home}.`]))
  return new Map(
    ALGORITHMS.flatMap((each) => (homes.has(EXTENSIONS[each]) ? [[each, homes.get(EXTENSIONS[each]) ?? '']] : [])),
  )
}

function resembles(
  s: Statement,
  column: ColumnText,
  word: QueryWord,
  algorithm: Algorithm,
  home: string,
  options: FuzzyOptions,
): string {
  const wanted = s.text(word.text)
  if (algorithm === 'trigram')
    return `${home}strict_word_similarity(${wanted}, ${column.folded}) >= ${numeral(options.threshold ?? 0.3)}`
  const edits = options.distance ?? word.typos
  // Soundex knows only English letters, and gives one code for all else.
  if (algorithm === 'soundex' ? !/^[a-z]+$/.test(word.text) : edits === 0) return NEVER
  const { from, value } = s.dialect.elements(
    s,
    `REPLACE(TRIM(${s.dialect.words?.(s, column.text)}), ' ', ',')`,
    undefined,
  )
  const tests = {
    soundex: `SUBSTR(${home}SOUNDEX(${value}), 1, 4) = SUBSTR(${home}SOUNDEX(${wanted}), 1, 4)`,
    levenshtein:
      s.dialect.name === 'sqlite'
        ? `scout_edits(${wanted}, ${value}, ${edits}) <= ${edits}`
        : `${home}levenshtein_less_equal(${wanted}, LEFT(${value}, 255), ${edits}) <= ${edits}`,
  }
  return exists({ from: [from], where: [] }, tests[algorithm])
}

/**
 * Narrows a TypeORM query to the rows that have, in one of some fields, something like each word of a text.
 * It is asynchronous because it asks PostgreSQL which extensions it has.
 *
 * ```ts
 * const users = await (await whereFuzzy(query, ['name', 'email'], 'jon smyth')).getMany()
 * ```
 */
export async function whereFuzzy<T extends ObjectLiteral>(
  query: SelectQueryBuilder<T>,
  fields: FieldOf<NoInfer<T>> | ReferencedField | readonly (FieldOf<NoInfer<T>> | ReferencedField)[],
  text: string | null | undefined,
  options: FuzzyOptions = {},
): Promise<SelectQueryBuilder<T>> {
  checkOptionNames('whereFuzzy', options, ['algorithm', 'threshold', 'distance'])
  const { threshold = 0, distance = 0 } = options
  if (!(typeof threshold === 'number' && threshold >= 0 && threshold <= 1))
    throw invalidArgument(`"threshold" is ${show(threshold)}. Give a number from 0 to 1.`)
  if (![0, 1, 2, 3].includes(distance))
    throw invalidArgument(`"distance" is ${show(distance)}. Give a whole number from 0 to 3.`)
  if (options.algorithm !== undefined && !ALGORITHMS.includes(options.algorithm))
    throw invalidArgument(
      `There is no algorithm ${show(options.algorithm)}. ${choices(options.algorithm, 'Algorithms', ALGORITHMS)}`,
    )
  const { s, metadata, root } = applicationQuery('whereFuzzy', query)
  const searched = [fields].flat().map((name) => ({ name: String(name), weight: 1, strategy: 'fulltext' as const }))
  const references = registrationOf(s.dataSource, metadata)?.options.sql?.references
  const { local } = sourcesOf({ dataSource: s.dataSource, references }, metadata, searched)
  const typed = meaningful(text)
  if (typed === undefined) return query
  const { words } = planQuery({ text: typed, match: 'all', typos: 2 }, undefined)
  if (words.length > MOST_WORDS)
    throw new InvalidQueryError('LIMIT_EXCEEDED', `whereFuzzy() takes ${MOST_WORDS} different words. Shorten the text.`)

  const available = await availableIn(s, Reflect.get(query, 'queryRunner'))
  const [algorithm = 'trigram'] = options.algorithm ? [options.algorithm] : available.keys()
  const home = available.get(algorithm)
  if (home === undefined) {
    const fix =
      s.dialect.name === 'postgres'
        ? `Run CREATE EXTENSION ${EXTENSIONS[algorithm]}.`
        : `It has: ${[...available.keys()].join(', ') || 'none'}.`
    throw new UnsupportedError(`This database has no "${algorithm}" for whereFuzzy(). ${fix}`)
  }
  const found = (word: QueryWord): string[] =>
    local.map((source) => {
      const joined = follow(s, source.hops, root)
      const columns = source.columns.map((column) => new ColumnText(s, joined.alias, column))
      const exact = { ...word, kind: 'word', typed: word.text, family: undefined, boost: 1 } as const
      return exists(
        joined,
        anyOf(
          columns.flatMap((column) => [column.matches(exact), resembles(s, column, word, algorithm, home, options)]),
        ),
      )
    })
  return narrow(query, s, words.length > 0 ? allOf(words.map((word) => anyOf(found(word)))) : NEVER)
}
