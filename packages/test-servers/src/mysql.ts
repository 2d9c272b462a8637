import { execFileSync } from 'node:child_process'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { mariadbQuery } from './mariadb.js'
import { freePort, type LaunchedServer, launch, owner, serverFolder } from './process.js'

const VERSION = process.env.SCOUT_TEST_OLDER ? '8.0.15' : '8.4.2'
const FETCHED = fileURLToPath(new URL(`../../../.cache/servers/mysql-${VERSION}`, import.meta.url))

/** The MySQL that scripts/fetch-mysql.sh has fetched, with binary logging on, as by default. Undefined if there is none. */
export async function startMysql(durable: boolean): Promise<LaunchedServer | undefined> {
  if (!existsSync(FETCHED)) return undefined
  const folder = serverFolder('mysql')
  // The unprivileged user may not be allowed into the folder of the checkout.
  const base = join(folder, 'mysql')
  cpSync(FETCHED, base, { recursive: true, verbatimSymlinks: true })
  const program = join(base, 'bin', 'mysqld')
  const shared = ['--no-defaults', `--basedir=${base}`, `--datadir=${join(folder, 'data')}`, `--tmpdir=${folder}`]
  const fast = durable ? [] : ['--innodb-flush-log-at-trx-commit=0', '--sync-binlog=0', '--innodb-doublewrite=0']
  execFileSync(program, [...shared, '--initialize-insecure'], { ...owner, cwd: folder, stdio: 'pipe' })

  const port = await freePort()
  const url = `mysql://root@127.0.0.1:${port}/mysql`
  const listening = ['--bind-address=127.0.0.1', `--port=${port}`, `--socket=${join(folder, 'socket')}`, '--mysqlx=0']
  return launch({
    program,
    args: [...shared, ...listening, '--max-connections=300', '--innodb-lock-wait-timeout=10', ...fast],
    folder,
    url,
    ping: () => mariadbQuery(url, 'SELECT 1'),
  })
}
