import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkHealth, findProgram, freePort, launch, owner, type Server, serverFolder } from './process.js'

/** `.ci/run` fetches it: the project's own minimal distribution, which has no JDK and no plugins. */
const ZIP = fileURLToPath(new URL('../../../.cache/servers/opensearch-2.19.6.zip', import.meta.url))

export function hasOpensearch(): boolean {
  const canStart = existsSync(ZIP) && findProgram('java') && findProgram('unzip')
  return Boolean(process.env.SCOUT_TEST_OPENSEARCH_URL || canStart)
}

/** The server of SCOUT_TEST_OPENSEARCH_URL, or else one node for the caller. */
export async function startOpensearch(): Promise<Server> {
  const given = process.env.SCOUT_TEST_OPENSEARCH_URL
  if (given) return { url: given, stop: async () => undefined }
  const folder = serverFolder('opensearch')
  execFileSync('unzip', ['-q', ZIP, '-d', folder])
  const home = join(folder, readdirSync(folder)[0] ?? '')
  if (owner) execFileSync('chown', ['-R', `${owner.uid}:${owner.gid}`, folder])
  const port = await freePort()
  const settings = {
    'network.host': '127.0.0.1',
    'http.port': port,
    'transport.port': await freePort(),
    'discovery.type': 'single-node',
    'cluster.routing.allocation.disk.threshold_enabled': false,
  }
  const url = `http://127.0.0.1:${port}`
  return launch({
    program: join(home, 'bin', 'opensearch'),
    args: Object.entries(settings).map(([name, value]) => `-E${name}=${value}`),
    env: {
      PATH: process.env.PATH,
      OPENSEARCH_JAVA_HOME: join(realpathSync(findProgram('java') ?? ''), '..', '..'),
      OPENSEARCH_TMPDIR: folder,
      OPENSEARCH_JAVA_OPTS: '-Xms512m -Xmx512m -XX:TieredStopAtLevel=1',
    },
    folder,
    url,
    ping: () => checkHealth(`${url}/_cluster/health?wait_for_status=green&timeout=1s&cluster_manager_timeout=1s`),
  })
}
