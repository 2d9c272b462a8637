import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import mysql from 'mysql2/promise'
import { findProgram, freePort, type LaunchedServer, launch, owner, serverFolder } from './process.js'

export async function mariadbQuery(url: string, sql: string): Promise<void> {
  const connection = await mysql.createConnection({ uri: url, multipleStatements: true })
  try {
    await connection.query(sql)
  } finally {
    await connection.end()
  }
}

/** The MariaDB that is installed, run from a temporary folder. Undefined if there is none. */
export async function startMariadb(durable: boolean): Promise<LaunchedServer | undefined> {
  const program = findProgram('mariadbd')
  const installer = findProgram('mariadb-install-db')
  if (!program || !installer) return undefined
  const folder = serverFolder('mariadb')
  // A server that starts deletes the temporary tables in its tmpdir, even another server's.
  const shared = ['--no-defaults', `--datadir=${join(folder, 'data')}`, `--tmpdir=${folder}`]
  execFileSync(installer, [...shared, '--auth-root-authentication-method=normal', '--skip-test-db'], {
    ...owner,
    cwd: folder,
    stdio: 'pipe',
  })

  const port = await freePort()
  const url = `mysql://root@127.0.0.1:${port}/mysql`
  const listening = [
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    `--socket=${join(folder, 'socket')}`,
    '--max-connections=300',
  ]
  const fast = durable ? [] : ['--innodb-flush-log-at-trx-commit=0', '--debug-no-sync', '--innodb-file-per-table=0']
  return launch({
    program,
    args: [...shared, ...listening, '--character-set-server=utf8mb4', '--innodb-lock-wait-timeout=10', ...fast],
    folder,
    url,
    ping: () => mariadbQuery(url, 'SELECT 1'),
  })
}
