// A client that reads a row of each table and then updates it, in one transaction after another, until it is told to stop.
import { setTimeout as sleep } from 'node:timers/promises'
import { DataSource, type DataSourceOptions } from 'typeorm'
import { childInput } from '../child.js'

export interface ClientInput {
  readonly database: DataSourceOptions
  /** For each connection, its tables in order. */
  readonly connections: readonly (readonly ('post' | 'author')[])[]
}

export interface ClientReport {
  transactions: number
  deadlocks: number
}

const COLUMNS = { post: 'title', author: 'name' }
const { database, connections }: ClientInput = childInput()
const dataSource = await new DataSource(database).initialize()
let isRunning = false

async function pause(mostMs: number): Promise<void> {
  const milliseconds = Math.floor(Math.random() * (mostMs + 1))
  if (milliseconds > 0) await sleep(milliseconds)
}

async function run(): Promise<ClientReport> {
  const report = { transactions: 0, deadlocks: 0 }
  const loops = connections.map(async (tables, place) => {
    while (isRunning) {
      report.transactions++
      try {
        await dataSource.transaction(async (manager) => {
          for (const table of tables) {
            await manager.query(`SELECT * FROM ${table} WHERE id = ?`, [place + 1])
            await pause(4)
            await manager.query(`UPDATE ${table} SET ${COLUMNS[table]} = UUID() WHERE id = ?`, [place + 1])
            await pause(4)
          }
        })
      } catch (error) {
        if (Reflect.get(Object(error), 'code') !== 'ER_LOCK_DEADLOCK') throw error
        report.deadlocks++
      }
      await pause(4 * connections.length * tables.length)
    }
  })
  await Promise.all(loops)
  return report
}

process.on('message', async (message) => {
  isRunning = message === 'start'
  if (isRunning) process.send?.(await run())
})
process.send?.('ready')
