// Counts the transactions that MySQL ends as deadlocks while Scout replaces the triggers of an earlier release.
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { TestDatabase } from '@typeorm-scout/test-servers'
import type { DataSource } from 'typeorm'
import { kill, messageFrom, startChild } from './child.js'
import type { ClientInput, ClientReport } from './faults/busy-client.js'
import { Author, ENTITIES, Post } from './faults/model.js'
import { buildRelease, loadProduct } from './faults/release.js'
import { withServers } from './setup.js'

const LOADS: Record<string, ClientInput['connections']> = {
  'one table': [['post']],
  'two tables': [
    ['post', 'author'],
    ['author', 'post'],
  ],
}

const { values } = parseArgs({
  options: {
    upgrades: { type: 'string', default: '50' },
    from: { type: 'string', default: '62fff7c' },
    // A commit to measure in place of this build.
    to: { type: 'string' },
  },
})
const upgrades = Number(values.upgrades)
if (!Number.isInteger(upgrades) || upgrades < 1) throw new Error('--upgrades takes a whole number, 1 or more.')
const earlier = await loadProduct(buildRelease(values.from))
const later = await loadProduct(values.to && buildRelease(values.to))

function triggersOf(dataSource: DataSource): Promise<{ name: string; body: string }[]> {
  return dataSource.query(
    'SELECT TRIGGER_NAME AS name, ACTION_STATEMENT AS body FROM information_schema.TRIGGERS WHERE TRIGGER_SCHEMA = DATABASE()',
  )
}

async function measure(database: TestDatabase, connections: ClientInput['connections']): Promise<object> {
  const dataSource = await database.open({ entities: ENTITIES })
  for (const id of [1, 2]) {
    await dataSource.manager.insert(Author, { id, name: 'author' })
    await dataSource.manager.insert(Post, { id, title: 'post', author: { id } })
  }
  const options = { dataSource, env: {}, queue: true }
  // Two copies of Scout on one DataSource would share the code that runs DDL.
  const earlierOptions = { ...options, dataSource: await database.open({ entities: ENTITIES, synchronize: false }) }
  const client = startChild(new URL('faults/busy-client.ts', import.meta.url), {
    database: database.options,
    connections,
  })
  const total = { upgrades, triggers: 0, notReplaced: 0, transactions: 0, deadlocks: 0 }
  try {
    await messageFrom(client)
    for (let done = 0; done < upgrades; done++) {
      for (const { name } of await triggersOf(dataSource)) await dataSource.query(`DROP TRIGGER ${name}`)
      await (await earlier.createScout(earlierOptions)).close()
      const before = await triggersOf(dataSource)
      client.send('start')
      await sleep(20)
      await (await later.createScout(options)).close()
      client.send('stop')
      const { transactions, deadlocks } = await messageFrom<ClientReport>(client)
      const replaced = (await triggersOf(dataSource)).filter(({ body }) => !before.some((old) => old.body === body))
      total.triggers += before.length
      total.notReplaced += before.length - replaced.length
      total.transactions += transactions
      total.deadlocks += deadlocks
    }
    return total
  } finally {
    await kill(client)
  }
}

await withServers({ names: ['mysql'] }, async () => {
  for (const [load, connections] of Object.entries(LOADS)) {
    const database = await TestDatabase.create('mysql')
    console.log(load, await measure(database, connections).finally(() => database.drop()))
  }
})
