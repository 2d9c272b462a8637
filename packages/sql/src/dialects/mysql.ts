import { fold } from '@typeorm-scout/text'
import { type Dialect, type Elements, jsonPath, type Names, STANDARD, sortedWithoutNullsLast } from './dialect.js'

// In MySQL and MariaDB alike, this collation ignores case and accents, and takes ł for l and ø for o.
const FOLDING = 'utf8mb4_unicode_520_ci'
// LIKE compares a letter with a letter, so it misses marks that stand alone, and letters that fold to two.
const REMOVED = String.raw`[\x{300}-\x{36f}\x{591}-\x{5bd}\x{64b}-\x{65f}\x{ad}\x{640}\x{200c}\x{200d}\x{fe00}-\x{fe0f}]`
const REPLACED = [...'ßẞæÆœŒþÞı']
const LANGUAGE_NAME = String.raw`(?<![a-z0-9])(?:c\+\+|[cf]#)`
const UNSPACED = String.raw`[\p{Han}\p{Hiragana}\p{Katakana}\x{30fc}]`
const SEPARATOR = String.raw`(?:${LANGUAGE_NAME}|[^\p{L}\p{N}\p{M}]|${UNSPACED})`
/** The patterns that are replaced by a space, in turn, to leave a text's words. */
const SEPARATORS = {
  // MariaDB checks the rest of the text again after each replacement, so a space that stands alone is not replaced.
  mariadb: [`(?! (?!${SEPARATOR}))${SEPARATOR}+`],
  // MySQL gives up after so many places where a match might begin, so each of these can begin at few.
  mysql: [LANGUAGE_NAME, String.raw`[^\p{L}\p{N}\p{M} ]|${UNSPACED}`, '  +'],
}

/** Before 8.0.17, MySQL's REGEXP_REPLACE gives UTF-16, and NULL for an empty text. */
function replaced(s: Names, text: string, pattern: string, by: string): string {
  return `(COALESCE(CONVERT(REGEXP_REPLACE(${text}, ${s.text(pattern)}, '${by}') USING utf8mb4), '') COLLATE ${FOLDING})`
}

function splitter(patterns: readonly string[]): Dialect['words'] {
  return (s, text) =>
    `CONCAT(' ', TRIM(${patterns.reduce((sql, each) => replaced(s, sql, each, ' '), folded(s, text))}), ' ')`
}

function folded(s: Names, text: string): string {
  const spelled = REPLACED.reduce((sql, letter) => `REPLACE(${sql}, ${s.text(letter)}, '${fold(letter)}')`, text)
  const other = replaced(s, spelled, REMOVED, '')
  return `(CASE WHEN LENGTH(${text}) <> CHAR_LENGTH(${text}) THEN ${other} ELSE ${text} END COLLATE ${FOLDING})`
}

function table(s: Names, column: string, path: string, document = column): Elements {
  const alias = s.alias()
  const columns = `COLUMNS (v TEXT CHARACTER SET utf8mb4 PATH '$')`
  const from = `JSON_TABLE(${document}, ${s.text(`${path}[*]`)} ${columns}) ${alias}`
  // MySQL may not read an outer column that a subquery names only inside JSON_TABLE.
  return { from, value: `${alias}.v`, where: `LENGTH(${column}) > 0` }
}

export const MYSQL: Dialect = {
  ...STANDARD,
  name: 'mysql',
  text: (value) => `CAST(${value} AS CHAR CHARACTER SET utf8mb4)`,
  binary: (text) => `CAST(${text} AS BINARY)`,
  folded,
  needle: fold,
  words: splitter(SEPARATORS.mysql),
  hasAny: (s, words, wanted) => `${words} REGEXP ${s.text(` (${wanted.join('|')}) `)}`,
  // The client writes parameters into the statement, so there is no limit on them.
  among: (s, value, texts) => `${value} IN (${s.bind([...texts]).replace(':', ':...')})`,
  length: (text) => `CHAR_LENGTH(${text})`,
  json(s, document, path) {
    const value = `JSON_EXTRACT(${document}, ${s.text(jsonPath(path))})`
    return `CASE WHEN JSON_TYPE(${value}) <> 'NULL' THEN JSON_UNQUOTE(${value}) END`
  },
  jsonElements: (s, document, path) => table(s, document, jsonPath(path)),
  elements: (s, list) =>
    table(
      s,
      list,
      '$',
      `CASE WHEN LENGTH(${list}) > 0 THEN CONCAT('[', REPLACE(JSON_QUOTE(${MYSQL.text(list)}), ',', '","'), ']') END`,
    ),
  sorted: sortedWithoutNullsLast,
}

export const MARIADB: Dialect = { ...MYSQL, words: splitter(SEPARATORS.mariadb) }
