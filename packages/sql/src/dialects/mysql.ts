import { fold } from '@typeorm-scout/text'
import { type Dialect, type Elements, jsonPath, type Names, STANDARD, sortedWithoutNullsLast } from './dialect.js'

// In MySQL and MariaDB alike, this collation ignores case and accents, and takes ł for l and ø for o.
const FOLDING = 'utf8mb4_unicode_520_ci'
// LIKE compares a letter with a letter, so it misses marks that stand alone, and letters that fold to two.
const REMOVED = String.raw`[\x{300}-\x{36f}\x{591}-\x{5bd}\x{64b}-\x{65f}\x{ad}\x{640}\x{200c}\x{200d}\x{fe00}-\x{fe0f}]`
const REPLACED = [...'ßẞæÆœŒþÞı']
const SEPARATOR = String.raw`(?:(?<![a-z0-9])(?:c\+\+|[cf]#)|[^\p{L}\p{N}\p{M}]|[\p{Han}\p{Hiragana}\p{Katakana}\x{30fc}])`
// MariaDB checks the rest of the text again after each replacement, so a space that stands alone is not replaced.
const SEPARATORS = `(?! (?!${SEPARATOR}))${SEPARATOR}+`

function folded(s: Names, text: string): string {
  const replaced = REPLACED.reduce((sql, letter) => `REPLACE(${sql}, ${s.text(letter)}, '${fold(letter)}')`, text)
  const other = `REGEXP_REPLACE(${replaced}, ${s.text(REMOVED)}, '')`
  return `(CASE WHEN LENGTH(${text}) = CHAR_LENGTH(${text}) THEN ${text} ELSE ${other} END COLLATE ${FOLDING})`
}

function table(s: Names, document: string, path: string): Elements {
  const alias = s.alias()
  const columns = `COLUMNS (v TEXT CHARACTER SET utf8mb4 PATH '$')`
  return { from: `JSON_TABLE(${document}, ${s.text(`${path}[*]`)} ${columns}) ${alias}`, value: `${alias}.v` }
}

export const MYSQL: Dialect = {
  ...STANDARD,
  name: 'mysql',
  text: (value) => `CAST(${value} AS CHAR CHARACTER SET utf8mb4)`,
  binary: (text) => `CAST(${text} AS BINARY)`,
  folded,
  needle: fold,
  words: (s, text) => `CONCAT(' ', TRIM(REGEXP_REPLACE(${folded(s, text)}, ${s.text(SEPARATORS)}, ' ')), ' ')`,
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
      `CASE WHEN LENGTH(${list}) > 0 THEN CONCAT('[', REPLACE(JSON_QUOTE(${MYSQL.text(list)}), ',', '","'), ']') END`,
      '$',
    ),
  sorted: sortedWithoutNullsLast,
}
