import { DataSource } from 'typeorm'
import { createScout, type Driver, type Scout, type StoringEngine } from 'typeorm-scout'
import { indexEngine } from 'typeorm-scout/index'
import { seeded } from '../random.js'
import { ENTITIES, type ProcessInput } from './model.js'

/** The real index engine, with one write in twenty failing: half of them before they take effect, and half after. */
function flakyEngine(seed: number): Driver {
  const below = seeded(seed)
  return async (context) => {
    const engine = (await indexEngine()(context)) as StoringEngine
    for (const method of ['upsert', 'remove', 'replaceIndex'] as const) {
      const real = engine[method]
      engine[method] = async (...args: unknown[]): Promise<void> => {
        const fault = below(40)
        if (fault > 0) await Reflect.apply(real, engine, args)
        if (fault > 1) return
        process.send?.('fault')
        throw new Error('injected fault')
      }
    }
    return engine
  }
}

export async function flakyScout(
  { database, seed }: ProcessInput,
  queue: boolean,
): Promise<{ scout: Scout; dataSource: DataSource }> {
  const dataSource = await new DataSource({ ...database, entities: ENTITIES }).initialize()
  const scout = await createScout({
    dataSource,
    queue,
    env: {},
    pollInterval: 20,
    leaseDuration: 500,
    drivers: { index: flakyEngine(seed) },
  })
  scout.on('error', (error) => {
    if (!error.message.includes('injected fault')) process.send?.({ error: error.message })
  })
  scout.on('indexed', () => process.send?.('indexed'))
  return { scout, dataSource }
}
