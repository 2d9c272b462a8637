import { printHead, printRow } from '../print.js'
import type { DatasetName } from './datasets.js'
import type { ContenderName } from './job.js'
import { KIND_NAMES, type Kind } from './queries.js'
import type { Result, Results } from './run.js'

export type AllResults = Partial<Record<DatasetName, Results>>

/** Two or three digits. */
function figure(value: number): string {
  return value >= 100
    ? Math.round(value).toLocaleString('en-US')
    : value.toFixed(value >= 10 ? 0 : value >= 1 ? 1 : value >= 0.1 ? 2 : 3)
}

/** The Scout that has a peer's features and database. */
function counterpart(peer: ContenderName): ContenderName {
  if (peer === 'tsvector') return 'Scout on PostgreSQL'
  return peer === 'Meilisearch' || peer === 'Typesense' ? 'Scout, typos on' : 'Scout'
}

/** p50 / p95 in milliseconds. A peer's figure is bold where it beats Scout's. */
export function printTimes(results: Results): void {
  printHead('', ...KIND_NAMES, 'Build')
  for (const name of Object.keys(results) as ContenderName[]) {
    const { latencies, build } = results[name] ?? {}
    const own = name.startsWith('Scout') ? undefined : results[counterpart(name)]?.latencies
    const cell = (kind: Kind, at: 'p50' | 'p95'): string => {
      const time = latencies?.[kind]?.[at] ?? 0
      return time < (own?.[kind]?.[at] ?? 0) ? `**${figure(time)}**` : figure(time)
    }
    const cells = KIND_NAMES.map((kind) => (latencies?.[kind] ? `${cell(kind, 'p50')} / ${cell(kind, 'p95')}` : ''))
    printRow(name, ...cells, build?.milliseconds ? `${figure(build.milliseconds / 1000)} s` : '')
  }
}

type Case = [name: string, value: number]

function ratios(above: Result | undefined, below: Result | undefined, at: 'p50' | 'p95', prefix = ''): Case[] {
  return KIND_NAMES.map((kind) => [
    prefix + kind,
    Number(above?.latencies[kind]?.[at]) / Number(below?.latencies[kind]?.[at]),
  ])
}

/** Each target, with the range of what was measured, and every case that misses it. */
export function printTargets(all: AllResults): void {
  printHead('Measure', 'Target', 'Measured', '')
  const judge = (measure: string, sign: '≥' | '≤', target: number, found: readonly Case[], unit = 'x'): void => {
    const values = found.map(([, value]) => value).filter(Number.isFinite)
    if (values.length === 0) return
    const missed = found.filter(([, value]) => (sign === '≥' ? value < target : value > target))
    const range = [...new Set([Math.min(...values), Math.max(...values)].map(figure))].join(' to ')
    const cases = missed.map(([name, value]) => `${name} ${figure(value)}${unit}`).join(', ')
    printRow(measure, `${sign} ${target}${unit}`, range + unit, cases && `**Missed**: ${cases}`)
  }
  const datasets = Object.entries(all) as [DatasetName, Results][]
  const against = (peer: ContenderName, at: 'p50' | 'p95', target: number, only?: 'customers-2m'): void => {
    const found = datasets
      .filter(([name]) => !only || name === only)
      .flatMap(([name, results]) => ratios(results[peer], results[counterpart(peer)], at, `${name} `))
    judge(`${at}, times faster than ${peer}${only ? ', 2,000,000 rows' : ''}`, '≥', target, found)
  }
  // What was not measured is NaN, which neither counts nor misses.
  const shares = (value: (result: Result | undefined) => number | undefined): Case[] =>
    datasets.map(([name, { Scout, MiniSearch }]) => [name, Number(value(Scout)) / Number(value(MiniSearch))])

  for (const peer of ['MiniSearch', 'Orama'] as const) against(peer, 'p50', 2)
  for (const peer of ['MiniSearch', 'Orama'] as const) against(peer, 'p95', 10)
  against('FTS5', 'p95', 3)
  against('Meilisearch', 'p95', 1, 'customers-2m')
  against('tsvector', 'p95', 1)
  const growth = ratios(all['customers-2m']?.Scout, all.customers?.Scout, 'p95')
  judge('p95 growth, 200,000 to 2,000,000 rows', '≤', 3, growth)
  const imports = shares((result) => result?.build?.milliseconds)
  judge("Import, against MiniSearch's `addAll`", '≤', 1, imports)
  const memory = shares((result) => result?.megabytes).filter(([name]) => name === 'wordnet')
  judge("Heap and buffers on WordNet, against MiniSearch's", '≤', 0.25, memory)
  const openings = shares((result) => result?.opening)
  judge("First search, against MiniSearch's from JSON", '≤', 0.1, openings)
  const upkeep = all.wordnet?.Scout?.upkeep
  judge('p50 after 100,000 updates, against a fresh index', '≤', 1.5, upkeep?.updated ?? [])
  judge('`get()`, against `keys()` and a `findBy`', '≤', 1, [['wordnet', Number(upkeep?.get)]])
  const stalls = datasets.map(([name, { Scout }]): Case => [name, Number(Scout?.build?.stall)])
  judge('Longest stall of an import or a merge', '≤', 50, [...stalls, ['updates', Number(upkeep?.stall)]], ' ms')
}
