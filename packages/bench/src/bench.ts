import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { agreementBenchmark } from './agreement.js'
import { databaseBenchmark } from './cost/database.js'
import { importBenchmark } from './cost/import.js'
import { releaseBenchmark } from './cost/release.js'
import { saveBenchmark } from './cost/save.js'
import { serversBenchmark } from './cost/servers.js'
import { vectorsBenchmark } from './cost/vectors.js'
import { loadBenchmark } from './load/load.js'
import { parserBenchmark } from './parser.js'
import { knownItemBenchmark } from './quality/known-item.js'
import { quality } from './quality/quality.js'
import { searchBenchmark } from './search/search.js'
import { withServers } from './setup.js'

const several = { type: 'string', multiple: true, default: [] as string[] } as const
const { values, positionals } = parseArgs({
  options: { data: several, peer: several, folder: several },
  allowPositionals: true,
})

const BENCHMARKS: Readonly<Record<string, () => unknown>> = {
  search: () => searchBenchmark(values.data, values.peer),
  quality: () => quality(values.folder),
  'known-item': knownItemBenchmark,
  release: releaseBenchmark,
  load: loadBenchmark,
  save: () => withServers({ durable: true, names: ['postgres', 'mariadb', 'mysql'] }, saveBenchmark),
  database: () => withServers({ names: ['postgres', 'mariadb'] }, databaseBenchmark),
  parser: parserBenchmark,
  vectors: () => withServers({ names: ['postgres'] }, vectorsBenchmark),
  servers: serversBenchmark,
  agreement: agreementBenchmark,
  import: importBenchmark,
}

const names = positionals.length > 0 ? positionals : Object.keys(BENCHMARKS)
const unknown = names.find((name) => !Object.hasOwn(BENCHMARKS, name))
if (unknown) throw new Error(`There is no benchmark "${unknown}". Name some of: ${Object.keys(BENCHMARKS).join(', ')}.`)
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`)
for (const name of names) await BENCHMARKS[name]?.()
