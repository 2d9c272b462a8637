import { invalidArgument } from '@typeorm-scout/contract'
import type { Builder, RegisteredEntity } from '@typeorm-scout/core'
import type { Operator } from '@typeorm-scout/mapping'
import type { AlgorithmName } from '@typeorm-scout/text'
import type { Work } from '../command.js'
import { classOf, type Row, type Session } from '../session.js'
import { count, duration, keyText, table } from '../terminal.js'

interface SearchFlags {
  readonly where?: readonly string[]
  readonly filter?: string
  readonly sort?: readonly string[]
  readonly match?: 'all' | 'most' | 'any' | 'phrase' | 'boolean'
  readonly using?: AlgorithmName
  readonly by?: 'meaning' | 'both'
  readonly take: number
}

const MODES = {
  all: 'matchAll',
  most: 'matchMost',
  any: 'matchAny',
  phrase: 'matchPhrase',
  boolean: 'inBooleanMode',
} as const
const WIDEST_CELL = 60
const UNESCAPED: Readonly<Record<string, string>> = {
  '<mark>': '[',
  '</mark>': ']',
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#39;': "'",
}

function builderOf({ scout }: Session, registered: RegisteredEntity, text: string, flags: SearchFlags): Builder<Row> {
  const base = scout.search(classOf(registered), text)
  let builder = flags.match ? base[MODES[flags.match]]() : base
  for (const condition of flags.where ?? []) {
    const [, field = '', operator, value = ''] = /^\s*([^\s!<>=]+)\s*(!=|>=|<=|==?|>|<)\s*(.*)$/s.exec(condition) ?? []
    if (!operator)
      throw invalidArgument(`Cannot read --where "${condition}". Write a field, one of = != > >= < <=, and a value.`)
    builder = builder.where(field, operator as Extract<Operator, '='>, value === 'null' ? null : value)
  }
  for (const sort of flags.sort ?? []) {
    const [field = '', direction = 'asc'] = sort.split(':')
    builder = builder.orderBy(field.trim(), direction as 'asc')
  }
  if (flags.using) builder = builder.using(flags.using)
  if (flags.by) builder = flags.by === 'meaning' ? builder.semantic() : builder.hybrid()
  return builder.usingSearchString(flags.filter)
}

/** A highlight as plain text, with the matches in square brackets, cut near the first of them. */
function cellOf(html: unknown): string {
  const marked = [html ?? []].flat().join(', ')
  const start =
    marked.length > WIDEST_CELL ? marked.lastIndexOf(' ', Math.max(0, marked.indexOf('<mark>') - 15)) + 1 : 0
  const text = marked.slice(start).replace(/<\/?mark>|&(amp|lt|gt|quot|#39);/g, (token) => UNESCAPED[token] ?? token)
  return `${start > 0 ? '…' : ''}${text.slice(0, WIDEST_CELL)}${text.length > WIDEST_CELL ? '…' : ''}`
}

export const search: Work<SearchFlags> = async (session, [name = '', ...words], flags) => {
  const registered = session.entity(name)
  const started = performance.now()
  const page = await builderOf(session, registered, words.join(' '), flags)
    .highlight()
    .paginate({ perPage: flags.take })
  const ms = performance.now() - started
  const fields = registered.model.schema.index.textFields.map((field) => field.name)
  const rows = page.hits.map(({ key, score, highlights }) => [
    keyText(key),
    score.toFixed(3),
    ...fields.map((field) => cellOf(highlights[field])),
  ])
  return {
    // Not the entities, which may hold what should not reach a log.
    data: {
      total: page.total,
      ms,
      hits: page.hits.map(({ key, score, highlights }) => ({ key, score, highlights })),
    },
    lines: [
      ...(rows.length > 0 ? table([['Key', 'Score', ...fields], ...rows]) : []),
      `${rows.length} of ${count(page.total)} matches in ${duration(ms)}.`,
    ],
  }
}

export const explain: Work<SearchFlags> = async (session, [name = '', ...typed], flags) => {
  const data = await builderOf(session, session.entity(name), typed.join(' '), flags).take(flags.take).explain()
  const { words, stopWords, total, driver, hits } = data
  return {
    data,
    lines: [
      ...table([
        ['Word', 'Stem', 'Prefix', 'Typos'],
        ...words.map((word) => [word.text, word.stem ?? '-', word.prefix ? 'yes' : 'no', String(word.typos)]),
      ]),
      ...(stopWords.length > 0 ? [`Stop words left out: ${stopWords.join(', ')}`] : []),
      `${count(total)} matches on the ${driver} driver.`,
      ...hits.flatMap((hit) => [
        `${keyText(hit.key)}, score ${hit.score.toFixed(3)} = ${hit.parts.map(({ kind, word = kind, value }) => `${value.toFixed(3)} (${word})`).join(' + ')}`,
        ...hit.matches.map(
          ({ word, found, field, weight, kind }) => `  ${word}: "${found}" in ${field} (${kind}, weight ${weight})`,
        ),
      ]),
    ],
  }
}
