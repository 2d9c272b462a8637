// MySQL has no way to ask for a table's metadata lock without waiting. While DDL waits, a transaction that holds what it waits for
// and then asks for the table closes a cycle, and MySQL always ends the transaction. These queries find such transactions.

import { type LockedTable, literal } from './database.js'
import type { Execute } from './pooled.js'

function text(value: string): string {
  return literal('mysql', value)
}

function schemaOf({ database }: LockedTable): string {
  return database ? text(database) : 'DATABASE()'
}

function isOn(table: LockedTable): string {
  return `(l.OBJECT_SCHEMA = ${schemaOf(table)} AND l.OBJECT_NAME = ${text(table.name)})`
}

/** One that has written the table already has every lock that the table's triggers and keys need, and so is safe to wait for. */
function transactionsWith(locks: string, table: LockedTable): string {
  return `SELECT 1 FROM performance_schema.metadata_locks l
    JOIN performance_schema.events_transactions_current t ON t.THREAD_ID = l.OWNER_THREAD_ID
    WHERE l.OBJECT_TYPE = 'TABLE' AND t.STATE = 'ACTIVE' AND t.AUTOCOMMIT = 'NO' AND (${locks})
    GROUP BY l.OWNER_THREAD_ID HAVING SUM(l.LOCK_TYPE = 'SHARED_WRITE' AND ${isOn(table)}) = 0`
}

/** Selects the open transactions that have not written the table, but have read it or used one of its neighbours. */
export function transactionsAtRisk(table: LockedTable, neighbours: readonly LockedTable[] = []): string {
  return transactionsWith([table, ...neighbours].map(isOn).join(' OR '), table)
}

/** Selects a row if a thread that has asked for the table waits for a transaction at risk, or for another table. */
export function riskyWait(table: LockedTable, thread: number): string {
  const readers = `${isOn(table)} AND l.LOCK_STATUS = 'GRANTED' AND l.OWNER_THREAD_ID <> ${thread}`
  return `SELECT 1 FROM performance_schema.metadata_locks l
    WHERE l.OWNER_THREAD_ID = ${thread} AND l.OBJECT_TYPE = 'TABLE' AND l.LOCK_STATUS = 'PENDING'
      AND (NOT ${isOn(table)} OR EXISTS (${transactionsWith(readers, table)}))`
}

/** Selects a row if a connection of this user waits for any table. It needs no privilege. */
export function anyWait(connectionId: string): string {
  return `SELECT 1 FROM information_schema.PROCESSLIST WHERE ID = ${connectionId} AND STATE = 'Waiting for table metadata lock'`
}

/** The connection's number in performance_schema. Undefined if that is switched off, or this user may not read it. */
export function threadOf(execute: Execute): Promise<number | undefined> {
  return execute(`SELECT THREAD_ID AS id FROM performance_schema.threads
    LEFT JOIN performance_schema.events_transactions_current USING (THREAD_ID)
    WHERE PROCESSLIST_ID = CONNECTION_ID() AND EXISTS (SELECT 1 FROM performance_schema.metadata_locks)`).then(
    ({ rows }) => (rows as { id: unknown }[]).map(({ id }) => Number(id))[0],
    () => undefined,
  )
}

/** What LOCK TABLES takes along with a table: those that a foreign key joins it to, and those that its triggers name in quotes. */
export async function neighboursOf(execute: Execute, table: LockedTable): Promise<LockedTable[]> {
  const [schema, name] = [schemaOf(table), text(table.name)]
  const keys = `information_schema.REFERENTIAL_CONSTRAINTS WHERE CONSTRAINT_SCHEMA = ${schema}`
  const { rows } = await execute(`SELECT TABLE_SCHEMA AS home, TABLE_NAME AS name FROM information_schema.TABLES t
    WHERE TABLE_SCHEMA IN (${schema}, DATABASE()) AND EXISTS (
      SELECT 1 FROM information_schema.TRIGGERS WHERE EVENT_OBJECT_SCHEMA = ${schema} AND EVENT_OBJECT_TABLE = ${name}
        AND INSTR(ACTION_STATEMENT, CONCAT('\`', t.TABLE_NAME, '\`')) > 0)
    UNION SELECT UNIQUE_CONSTRAINT_SCHEMA, REFERENCED_TABLE_NAME FROM ${keys} AND TABLE_NAME = ${name}
    UNION SELECT CONSTRAINT_SCHEMA, TABLE_NAME FROM ${keys} AND REFERENCED_TABLE_NAME = ${name}`)
  return (rows as { home: string; name: string }[]).map((row) => ({ database: row.home, name: row.name }))
}
