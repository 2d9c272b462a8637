import { databaseKinds } from '@typeorm-scout/test-servers'
import { expect, it } from 'vitest'
import { runFaults } from '../src/faults/run.js'

it.each(databaseKinds())(
  'ends with an index equal to a fresh build on %s, through kills, rollbacks and engine faults',
  { timeout: 400_000 },
  async (kind) => {
    const report = await runFaults(kind, { writes: 2400, kills: 4, seed: 1 })
    expect(report).toMatchObject({ differences: [], committed: 2400, kills: 4 })
    expect(report.rolledBack).toBeGreaterThan(50)
    expect(report.documents).toBeGreaterThan(50)
  },
)
