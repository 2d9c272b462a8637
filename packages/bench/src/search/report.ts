import type { DatasetName } from './datasets.js'
import type { ContenderName } from './job.js'
import { KIND_NAMES, type Kind } from './queries.js'
import type { Results } from './run.js'
import type { Latencies } from './trial.js'

export type AllResults = Partial<Record<DatasetName, Results>>

/** Two or three digits. */
function figure(value: number): string {
  return value >= 100
    ? Math.round(value).toLocaleString('en-US')
    : value.toFixed(value >= 10 ? 0 : value >= 1 ? 1 : value >= 0.1 ? 2 : 3)
}

function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`
  return [line(head), `${'|---'.repeat(head.length)}|`, ...rows.map(line)].join('\n')
}

/** The Scout that has a peer's features and database. */
function counterpart(peer: ContenderName): ContenderName {
  if (peer === 'tsvector') return 'Scout on PostgreSQL'
  return peer === 'Meilisearch' || peer === 'Typesense' ? 'Scout, typos on' : 'Scout'
}

/** p50 / p95 in milliseconds. A peer's figure is bold where it beats Scout's. */
export function timesTable(results: Results): string {
  const rows = (Object.keys(results) as ContenderName[]).map((name) => {
    const { latencies, build } = results[name] ?? {}
    const own = name.startsWith('Scout') ? undefined : results[counterpart(name)]?.latencies
    const cell = (kind: Kind, at: 'p50' | 'p95'): string => {
      const time = latencies?.[kind]?.[at] ?? 0
      return time < (own?.[kind]?.[at] ?? 0) ? `**${figure(time)}**` : figure(time)
    }
    const cells = KIND_NAMES.map((kind) => (latencies?.[kind] ? `${cell(kind, 'p50')} / ${cell(kind, 'p95')}` : ''))
    return [name, ...cells, build?.milliseconds ? `${figure(build.milliseconds / 1000)} s` : '']
  })
  return table(['', ...KIND_NAMES, 'Build'], rows)
}

function ratios(above: Latencies | undefined, below: Latencies | undefined, at: 'p50' | 'p95'): [string, number][] {
  return KIND_NAMES.flatMap((kind): [string, number][] => {
    const [a, b] = [above?.[kind], below?.[kind]]
    return a && b ? [[kind, a[at] / b[at]]] : []
  })
}

/** Each target, with the range of what was measured, and every case that misses it. */
export function targetsTable(all: AllResults): string {
  const rows: string[][] = []
  const judge = (
    measure: string,
    sign: '≥' | '≤',
    target: number,
    found: readonly [string, number][],
    unit = 'x',
  ): void => {
    const values = found.map(([, value]) => value).filter(Number.isFinite)
    if (values.length === 0) return
    const missed = found.filter(([, value]) => (sign === '≥' ? value < target : value > target))
    const range = [...new Set([Math.min(...values), Math.max(...values)].map(figure))].join(' to ')
    const cases = missed.map(([name, value]) => `${name} ${figure(value)}${unit}`).join(', ')
    rows.push([measure, `${sign} ${target}${unit}`, range + unit, cases && `**Missed**: ${cases}`])
  }
  const datasets = Object.entries(all) as [DatasetName, Results][]
  const against = (peer: ContenderName, at: 'p50' | 'p95', target: number, among = datasets): void =>
    judge(
      `${at}, times faster than ${peer}${among === datasets ? '' : ', 2,000,000 rows'}`,
      '≥',
      target,
      among.flatMap(([name, results]) =>
        ratios(results[peer]?.latencies, results[counterpart(peer)]?.latencies, at).map(
          ([kind, ratio]): [string, number] => [`${name} ${kind}`, ratio],
        ),
      ),
    )
  const each = (value: (results: Results) => number | undefined): [string, number][] =>
    datasets
      .map(([name, results]): [string, number] => [name, value(results) ?? Number.NaN])
      .filter(([, ratio]) => !Number.isNaN(ratio))
  const share = (a: number | undefined, b: number | undefined): number => (a ?? Number.NaN) / (b ?? Number.NaN)

  for (const peer of ['MiniSearch', 'Orama'] as const) against(peer, 'p50', 2)
  for (const peer of ['MiniSearch', 'Orama'] as const) against(peer, 'p95', 10)
  against('FTS5', 'p95', 3)
  against(
    'Meilisearch',
    'p95',
    1,
    datasets.filter(([name]) => name === 'customers-2m'),
  )
  against('tsvector', 'p95', 1)
  judge(
    'p95 growth, 200,000 to 2,000,000 rows',
    '≤',
    3,
    ratios(all['customers-2m']?.Scout?.latencies, all.customers?.Scout?.latencies, 'p95'),
  )
  judge(
    "Import, against MiniSearch's `addAll`",
    '≤',
    1,
    each(({ Scout, MiniSearch }) => share(Scout?.build?.milliseconds, MiniSearch?.build?.milliseconds)),
  )
  const { Scout, MiniSearch } = all.wordnet ?? {}
  judge("Heap and buffers on WordNet, against MiniSearch's", '≤', 0.25, [
    ['wordnet', share(Scout?.megabytes, MiniSearch?.megabytes)],
  ])
  judge(
    "First search, against MiniSearch's from JSON",
    '≤',
    0.1,
    each(({ Scout, MiniSearch }) => share(Scout?.opening, MiniSearch?.opening)),
  )
  const upkeep = Scout?.upkeep
  judge('p50 after 100,000 updates, against a fresh index', '≤', 1.5, upkeep?.updated ?? [])
  judge('`get()`, against `keys()` and a `findBy`', '≤', 1, [['wordnet', upkeep?.get ?? Number.NaN]])
  const stalls = [
    ...each(({ Scout }) => Scout?.build?.stall),
    ...(upkeep ? [['updates', upkeep.stall] as [string, number]] : []),
  ]
  judge('Longest stall of an import or a merge', '≤', 50, stalls, ' ms')
  return table(['Measure', 'Target', 'Measured', ''], rows)
}
