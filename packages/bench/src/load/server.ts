import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { nodeHandler, searchHandler } from 'typeorm-scout/http'
import { childInput } from '../child.js'
import { liveMegabytes } from '../measure.js'
import { seeded } from '../random.js'
import { DATASETS } from '../search/datasets.js'
import { imported } from '../search/peers/scout.js'
import { sqliteIn } from '../search/table.js'

export interface Sample {
  readonly megabytes: number
  readonly writes: number
  readonly errors: number
}

const ROWS_PER_WRITE = 10

const dataset = DATASETS.cities()
const before = liveMegabytes()
const { schema, dataSource, scout } = await imported(dataset, sqliteIn(childInput<{ folder: string }>().folder))

let [writes, errors] = [0, 0]
const onError = (error: unknown): void => {
  console.error(error)
  errors++
}
scout.on('error', onError)
const handler = searchHandler(scout, { onError }).expose('places', schema, {
  fields: ['id', 'title', 'body'],
  filters: ['kind', 'weight'],
})
const server = createServer(nodeHandler(handler)).listen(0, '127.0.0.1', () =>
  process.send?.({ port: (server.address() as AddressInfo).port }),
)
process.on('message', () => process.send?.({ megabytes: liveMegabytes() - before, writes, errors } satisfies Sample))

const below = seeded(1)
for (;;) {
  await sleep(10)
  for (let i = 0; i < ROWS_PER_WRITE; i++, writes++)
    await dataSource.manager.update(schema, 1 + below(dataset.size), { weight: below(1e6) }).catch(onError)
}
