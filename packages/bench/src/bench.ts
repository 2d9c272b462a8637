import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { databaseKinds, hasPgvector, startServers } from '@typeorm-scout/test-servers'
import { agreement } from './agreement.js'
import { SERVERS } from './cost/clients.js'
import { databaseCost, type Pair } from './cost/database.js'
import { importCosts } from './cost/import.js'
import { saveCost } from './cost/save.js'
import { serverCost } from './cost/servers.js'
import { vectorCosts } from './cost/vectors.js'
import { load } from './load/load.js'
import { PARSERS, parserCosts, worstGrowth } from './parser.js'
import { quality } from './quality/quality.js'
import { searchBenchmark } from './search/search.js'

const several = { type: 'string', multiple: true, default: [] as string[] } as const
const { values, positionals } = parseArgs({
  options: { data: several, peer: several, folder: several },
  allowPositionals: true,
})

function judged(ratio: number, target: number): string {
  return `${ratio.toFixed(2)}x${ratio > target ? ` (misses ${target}x)` : ''}`
}

const BENCHMARKS: Readonly<Record<string, () => Promise<void>>> = {
  search: () => searchBenchmark(values.data, values.peer),
  quality: () => quality(values.folder),

  async load() {
    const { requests, writes, errors, p50, p95, megabytes } = await load()
    const [early, late] = [megabytes.slice(1, 4), megabytes.slice(-3)].map((samples) => Math.max(...samples))
    console.log(
      `\n${requests} requests beside ${writes} writes, with ${errors} errors. p50 ${p50.toFixed(0)} ms, p95 ${p95.toFixed(0)} ms.`,
    )
    console.log(
      `Live memory every 5 s: ${megabytes.map(Math.round).join(', ')} MB. Late against early: ${judged(Number(late) / Number(early), 1.2)}.`,
    )
    if (errors > 0) process.exitCode = 1
  },

  async save() {
    const servers = await startServers({ durable: true, names: ['postgres', 'mariadb'] })
    try {
      console.log('\n| Database | `save` without Scout | Queue mode | Inline |\n|---|---|---|---|')
      for (const kind of databaseKinds()) {
        const { milliseconds, queue, inline } = await saveCost(kind)
        console.log(`| ${kind} | ${milliseconds.toFixed(2)} ms | ${judged(queue, 1.3)} | ${judged(inline, 3)} |`)
      }
      for (const line of servers.leftOut) console.log(line)
    } finally {
      await servers.stop()
    }
  },

  async database() {
    const servers = await startServers({ names: ['postgres', 'mariadb'] })
    const pair = ({ scout, byHand }: Pair): string =>
      `${scout.toFixed(2)} ms, by hand ${byHand.toFixed(2)} ms: ${judged(scout / byHand, 1.2)}`
    try {
      console.log(
        '\n| Database | Selective word | Common word | Broad prefix | `LIKE` scan | Making the index |\n|---|---|---|---|---|---|',
      )
      for (const kind of databaseKinds()) {
        const { selective, common, broad, like, indexSeconds } = await databaseCost(kind, 2_000_000)
        const gain = like / selective.scout
        const scan = `${like.toFixed(0)} ms: ${gain.toFixed(0)}x${gain < 100 ? ' (misses 100x)' : ''}`
        console.log(
          `| ${kind} | ${[selective, common, broad].map(pair).join(' | ')} | ${scan} | ${indexSeconds.toFixed(0)} s |`,
        )
      }
      for (const line of servers.leftOut) console.log(line)
    } finally {
      await servers.stop()
    }
  },

  async parser() {
    const names = Object.keys(PARSERS)
    console.log(`\n| Query | ${names.join(' | ')} |\n|---|---|---|---|`)
    for (const [kind, costs] of parserCosts()) {
      const cells = names.map((name) => {
        const [own = 0, cost] = [costs.get('scout'), costs.get(name)]
        return cost === undefined ? '' : `${cost.toFixed(1)} µs${name === 'scout' ? '' : `: ${judged(own / cost, 1)}`}`
      })
      console.log(`| ${kind} | ${cells.join(' | ')} |`)
    }
    console.log(`A text ten times as long takes at most ${worstGrowth().toFixed(1)} times as long.`)
  },

  async vectors() {
    const servers = await startServers({ names: ['postgres'] })
    try {
      console.log('\n| Driver | Filter | Recall@10 | `keys()` | By hand | Import |\n|---|---|---|---|---|---|')
      if (!hasPgvector()) console.log('pgvector was left out. "npm test" says how to get it.')
      for (const driver of hasPgvector() ? (['pgvector', 'index'] as const) : (['index'] as const)) {
        for (const { filter, recall, scout, byHand, importSeconds } of await vectorCosts(driver)) {
          const own = byHand
            ? `${byHand.milliseconds.toFixed(2)} ms, recall ${byHand.recall.toFixed(3)}: ${judged(scout / byHand.milliseconds, 1.2)}`
            : ''
          const found = `${recall.toFixed(3)}${recall < 0.95 ? ' (misses 0.95)' : ''}`
          console.log(
            `| ${driver} | ${filter} | ${found} | ${scout.toFixed(2)} ms | ${own} | ${importSeconds.toFixed(0)} s |`,
          )
        }
      }
    } finally {
      await servers.stop()
    }
  },

  async servers() {
    console.log('\n| Server | Bare client | `keys()` | Import of 20,000 rows |\n|---|---|---|---|')
    for (const { name, start } of SERVERS.filter(({ isAtHand }) => isAtHand())) {
      const { milliseconds, ratio, importSeconds } = await serverCost(await start())
      console.log(
        `| ${name} | ${milliseconds.toFixed(2)} ms | ${judged(ratio, 1.15)} | ${importSeconds.toFixed(1)} s |`,
      )
    }
    for (const { name } of SERVERS.filter(({ isAtHand }) => !isAtHand()))
      console.log(`${name} was left out. "npm test" says how to get it.`)
  },

  async agreement() {
    const percent = (share: number): string => `${(100 * share).toFixed(1)}%`
    console.log('\n| Server | Query | Same rows | Rows found | Further rows | Top 10 |\n|---|---|---|---|---|---|')
    for (const { name, start } of SERVERS.filter(({ isAtHand }) => isAtHand())) {
      for (const { kind, same, found, further, milliseconds } of await agreement(await start()))
        console.log(
          `| ${name} | ${kind} | ${[same, found, further].map(percent).join(' | ')} | ${milliseconds.toFixed(1)} ms |`,
        )
    }
  },

  async import() {
    const costs = await importCosts([100_000, 300_000, 1_000_000])
    const [first] = costs
    const memory = (megabytes: number, base = megabytes): string =>
      `${megabytes.toFixed(0)} MB (${(megabytes / base).toFixed(2)}x)`
    console.log('\n| Rows | Time | Peak live memory | Peak resident memory |\n|---|---|---|---|')
    for (const { rows, seconds, liveMegabytes, residentMegabytes } of costs) {
      const cells = [
        rows.toLocaleString('en-US'),
        `${seconds.toFixed(1)} s`,
        memory(liveMegabytes, first?.liveMegabytes),
        memory(residentMegabytes, first?.residentMegabytes),
      ]
      console.log(`| ${cells.join(' | ')} |`)
    }
  },
}

const names = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name))
if (unknown) throw new Error(`There is no benchmark "${unknown}". Name some of: ${Object.keys(BENCHMARKS).join(', ')}.`)
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`)
for (const name of names) await BENCHMARKS[name]?.()
