import { InvalidQueryError } from '@typeorm-scout/contract'
import type { Statement } from './statement.js'

/** SQLite takes a pattern of 50,000 bytes. */
const LONGEST_PATTERN = 10_000

/** `%`, `_` and `[` in the part stand for themselves. */
export function like(
  s: Statement,
  text: string,
  operator: 'contains' | 'startsWith' | 'endsWith' | 'equals',
  part: string,
): string {
  if (part.length > LONGEST_PATTERN)
    throw new InvalidQueryError(
      'LIMIT_EXCEEDED',
      `The database driver looks for at most ${LONGEST_PATTERN} characters in a row. Shorten the text.`,
    )
  const [before, after] = [
    operator === 'contains' || operator === 'endsWith',
    operator === 'contains' || operator === 'startsWith',
  ]
  // Only SQL Server reads a bracket as syntax, and Oracle allows no needless escape. SQLite would end a pattern at a NUL.
  const special = s.dataSource.options.type === 'mssql' ? /[!%_[]/g : /[!%_]/g
  const literal = part.replace(special, '!$&').replaceAll('\0', '\uffff')
  return `${text} LIKE ${s.text(`${before ? '%' : ''}${literal}${after ? '%' : ''}`)} ESCAPE '!'`
}
