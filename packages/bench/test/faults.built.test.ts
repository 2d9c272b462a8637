import { databaseKinds } from '@typeorm-scout/test-servers'
import { expect, it } from 'vitest'
import { runFaults } from '../src/faults/run.js'

it.each(databaseKinds())(
  'ends with an index equal to a fresh build on %s, and fails no write, through kills, restarts, a migration and engine faults',
  { timeout: 400_000 },
  async (kind) => {
    const report = await runFaults(kind, { writes: 2400, kills: 8, seed: 1 })
    expect(report).toMatchObject({ differences: [], failed: [], committed: 2400, kills: 8, migrations: 1 })
    expect(report.rolledBack).toBeGreaterThan(50)
    expect(report.documents).toBeGreaterThan(50)
  },
)
