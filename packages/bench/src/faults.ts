import { parseArgs } from 'node:util'
import { databaseKinds } from '@typeorm-scout/test-servers'
import { buildRelease } from './faults/release.js'
import { runFaults } from './faults/run.js'
import { withServers } from './setup.js'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    writes: { type: 'string', default: '100000' },
    kills: { type: 'string', default: '100' },
    seed: { type: 'string', default: '1' },
    // The commit to upgrade from, or "none".
    from: { type: 'string', default: '62fff7c' },
  },
})
const options = { writes: Number(values.writes), kills: Number(values.kills), seed: Number(values.seed) }
if (!Object.values(options).every((value) => Number.isInteger(value) && value > 0))
  throw new Error('--writes, --kills and --seed take whole numbers, 1 or more.')
const release = values.from === 'none' ? undefined : buildRelease(values.from)

await withServers({ names: ['postgres', 'mariadb', 'mysql'] }, async () => {
  const kinds = databaseKinds().filter((kind) => positionals.length === 0 || positionals.includes(kind))
  if (kinds.length === 0)
    throw new Error(`Name one of these databases, or none for all: ${databaseKinds().join(', ')}.`)
  for (const kind of kinds) {
    const started = performance.now()
    const report = await runFaults(kind, { ...options, release })
    const seconds = Math.round((performance.now() - started) / 1000)
    console.log(kind, { ...report, errors: [...new Set(report.errors)], seconds })
    if (report.differences.length > 0 || report.failed.length > 0) process.exitCode = 1
  }
})
