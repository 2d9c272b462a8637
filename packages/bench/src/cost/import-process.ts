import { DataSource, type DataSourceOptions } from 'typeorm'
import { createScout } from 'typeorm-scout'
import { childInput } from '../child.js'
import { liveMegabytes } from '../measure.js'
import type { ImportCost } from './import.js'
import { Article } from './model.js'

const { database, collect } = childInput<{ database: DataSourceOptions; collect: boolean }>()
const dataSource = await new DataSource({ ...database, entities: [Article] }).initialize()
const scout = await createScout({ dataSource, env: {} })

const live = [0]
const sampler = collect ? setInterval(() => live.push(liveMegabytes()), 250) : undefined
const started = performance.now()
const { rows } = await scout.import(Article, { fresh: true })
const seconds = (performance.now() - started) / 1000
clearInterval(sampler)
const cost: ImportCost = {
  rows,
  seconds,
  liveMegabytes: Math.max(...live),
  residentMegabytes: process.resourceUsage().maxRSS / 1024,
}
await scout.close()
process.send?.(cost)
