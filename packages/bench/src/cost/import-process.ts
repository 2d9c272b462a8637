import { DataSource, type DataSourceOptions } from 'typeorm'
import { createScout } from 'typeorm-scout'
import { childInput } from '../child.js'
import type { ImportCost } from './import.js'
import { Article } from './model.js'

const { database, collect } = childInput<{ database: DataSourceOptions; collect: boolean }>()
const dataSource = await new DataSource({ ...database, entities: [Article] }).initialize()
const scout = await createScout({ dataSource, env: {} })

let live = 0
const sample = (): void => {
  // Twice, since buffers are freed by the collection after the one that finds them dead.
  globalThis.gc?.()
  globalThis.gc?.()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  live = Math.max(live, heapUsed + arrayBuffers)
}
const sampler = collect ? setInterval(sample, 250) : undefined
const started = performance.now()
const { rows } = await scout.import(Article, { fresh: true })
const seconds = (performance.now() - started) / 1000
clearInterval(sampler)
const cost: ImportCost = {
  rows,
  seconds,
  liveMegabytes: live / 2 ** 20,
  residentMegabytes: process.resourceUsage().maxRSS / 1024,
}
await scout.close()
process.send?.(cost)
