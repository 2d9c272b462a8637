import { readFileSync } from 'node:fs'

/** The rows that say "yes" for a driver in the table of docs/engines.md on what is forgiven. Its conformance suite checks them. */
export function documentedSlips<Slip extends string>(driver: string): Slip[] {
  const page = readFileSync(new URL('../../../docs/engines.md', import.meta.url), 'utf8')
  const table = page.match(/^\| Slip .*?(?=\n\n)/ms)?.[0] ?? ''
  const [head = [], , ...rows] = table.split('\n').map((line) => line.split('|').map((cell) => cell.trim()))
  const column = head.indexOf(`\`${driver}\``)
  if (column < 0) throw new Error(`Add a column for "${driver}" to the table of slips in docs/engines.md.`)
  return rows.filter((cells) => cells[column]?.startsWith('yes')).map(([, slip = '']) => slip.toLowerCase() as Slip)
}
