import { type DataSource, type QueryRunner, TableColumn } from 'typeorm'
import { failureOf } from './outcomes.js'

type Migration = (runner: QueryRunner) => Promise<unknown>

const note = (): TableColumn => new TableColumn({ name: 'note', type: 'varchar', length: '20', isNullable: true })

/** TypeORM would drop the column and add it again, except on SQLite, where it copies the table. */
function retype(table: string, column: string, type: string): Migration {
  return async (runner) => {
    const { type: database } = runner.manager.connection.options
    if (database === 'postgres') return runner.query(`ALTER TABLE ${table} ALTER ${column} TYPE ${type}`)
    if (database !== 'better-sqlite3') return runner.query(`ALTER TABLE ${table} MODIFY ${column} ${type} NOT NULL`)
    const before = (await runner.getTable(table))?.findColumnByName(column)
    return runner.changeColumn(table, column, Object.assign(before?.clone() ?? note(), { type, length: '' }))
  }
}

/** They can be run in a circle. On SQLite each makes its table anew, which drops the triggers. */
const MIGRATIONS: readonly Migration[] = [
  retype('comment', 'id', 'bigint'),
  (runner) => runner.addColumn('post', note()),
  retype('post', 'title', 'varchar(100)'),
  (runner) => runner.renameColumn('post', 'note', 'remark'),
  retype('author', 'name', 'varchar(100)'),
  (runner) => runner.dropColumn('post', 'remark'),
  retype('comment', 'id', 'integer'),
  retype('post', 'title', 'varchar(255)'),
  retype('author', 'name', 'varchar(255)'),
]

/** Runs the nth migration as TypeORM's command does: in a transaction, on a connection that no Scout watches. */
export async function migrate(dataSource: DataSource, nth: number, attempts = 3): Promise<void> {
  const runner = dataSource.createQueryRunner()
  await runner.beforeMigration()
  try {
    await runner.manager.transaction(async () => {
      if (dataSource.options.type === 'better-sqlite3') await runner.query('DELETE FROM tag WHERE 0')
      await MIGRATIONS[nth % MIGRATIONS.length]?.(runner)
    })
    return
  } catch (error) {
    // MariaDB, with or without Scout, does not see a deadlock between an ALTER and a transaction on a child table.
    if (attempts === 1 || failureOf(error).kind !== 'locked') throw error
  } finally {
    await runner.afterMigration()
    await runner.release()
  }
  await migrate(dataSource, nth, attempts - 1)
}
