import { DataSource } from 'typeorm'
import type { Driver, Scout, StoringEngine } from 'typeorm-scout'
import { seeded } from '../random.js'
import { ENTITIES, type ProcessInput } from './model.js'
import { loadProduct } from './release.js'

/** The real engine, with one write in twenty failing: half of them before they take effect, and half after. */
function flaky(driver: Driver, seed: number): Driver {
  const below = seeded(seed)
  return async (context) => {
    const engine = (await driver(context)) as StoringEngine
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

/** Connects, and gives the function that starts Scout. */
export async function connect({ database, seed, release }: ProcessInput): Promise<{
  dataSource: DataSource
  startScout(queue: boolean): Promise<Scout>
}> {
  const { createScout, indexEngine } = await loadProduct(release)
  const dataSource = await new DataSource({ ...database, entities: ENTITIES }).initialize()
  const drivers = { index: flaky(indexEngine(), seed) }
  return {
    dataSource,
    async startScout(queue) {
      const scout = await createScout({ dataSource, queue, env: {}, pollInterval: 20, leaseDuration: 500, drivers })
      scout.on('error', (error) => {
        if (!error.message.includes('injected fault')) process.send?.({ error: error.message })
      })
      scout.on('indexed', () => process.send?.('indexed'))
      return scout
    },
  }
}
