import { startMariadb } from './mariadb.js'
import { startMysql } from './mysql.js'
import { startPostgres } from './postgres.js'
import type { LaunchedServer, Server } from './process.js'
import { startRedis } from './redis.js'

const SERVERS = {
  postgres: { variable: 'SCOUT_TEST_POSTGRES_URL', start: startPostgres, install: 'install again' },
  mariadb: {
    variable: 'SCOUT_TEST_MARIADB_URL',
    start: startMariadb,
    install: 'install MariaDB (apt-get install mariadb-server, brew install mariadb)',
  },
  mysql: {
    variable: 'SCOUT_TEST_MYSQL_URL',
    start: startMysql,
    install: 'install micromamba, Maven and unzip and run scripts/fetch-mysql.sh',
  },
  redis: {
    variable: 'SCOUT_TEST_REDIS_URL',
    start: startRedis,
    install: 'install Redis (apt-get install redis-server, brew install redis)',
  },
}

export type ServerName = keyof typeof SERVERS

/** Undefined if that server's suites are left out. */
export function serverUrl(name: ServerName): string | undefined {
  return process.env[SERVERS[name].variable] || undefined
}

/** A server for the caller alone, which it may restart. Undefined if that one cannot be had. */
export function startServer(name: ServerName, durable: boolean): Promise<LaunchedServer | undefined> {
  return SERVERS[name].start(durable)
}

/** Starts each server whose URL is not in the environment, and puts its URL there. `leftOut` says how to get the others. */
export async function startServers({
  durable = false,
  names = Object.keys(SERVERS) as ServerName[],
} = {}): Promise<{ leftOut: string[]; stop(): Promise<void> }> {
  const started: Server[] = []
  const leftOut: string[] = []
  const stop = async (): Promise<void> => {
    await Promise.all(started.map((server) => server.stop()))
  }
  try {
    for (const name of names.filter((each) => !serverUrl(each))) {
      const { variable, start, install } = SERVERS[name]
      const server = await start(durable)
      if (server) {
        started.push(server)
        process.env[variable] = server.url
      } else {
        leftOut.push(`The ${name} suites were left out. To run them, ${install} or set ${variable}.`)
      }
    }
  } catch (error) {
    await stop()
    throw error
  }
  return { leftOut, stop }
}
