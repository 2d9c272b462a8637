import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkHealth, findProgram, freePort, launch, owner, type Server, serverFolder } from './process.js'

/** `.ci/run` fetches it: Elastic's own minimal distribution, which has no JDK and no analysis module. */
const ZIP = fileURLToPath(new URL('../../../.cache/servers/elasticsearch-8.17.0.zip', import.meta.url))

export function canStartElasticsearch(): boolean {
  return existsSync(ZIP) && Boolean(findProgram('java') && findProgram('unzip'))
}

export function hasElasticsearch(): boolean {
  return Boolean(process.env.SCOUT_TEST_ELASTICSEARCH_URL) || canStartElasticsearch()
}

export interface ElasticsearchNode extends Server {
  /** Where another node joins it. */
  readonly transport: string
}

/** Starts a cluster of one node, or adds a data node to one. It is slow to start, so only the suites that need it do. */
export async function startElasticsearch(joining?: ElasticsearchNode): Promise<ElasticsearchNode> {
  const folder = serverFolder('elasticsearch')
  execFileSync('unzip', ['-q', ZIP, '-d', folder])
  const home = join(folder, readdirSync(folder)[0] ?? '')
  if (owner) execFileSync('chown', ['-R', `${owner.uid}:${owner.gid}`, folder])
  const [httpPort, transportPort] = [await freePort(), await freePort()]
  const transport = `127.0.0.1:${transportPort}`
  const settings = {
    'network.host': '127.0.0.1',
    'http.port': httpPort,
    'transport.port': transportPort,
    'node.name': `node-${httpPort}`,
    'discovery.seed_hosts': joining?.transport ?? transport,
    'xpack.security.enabled': false,
    'cluster.routing.allocation.disk.threshold_enabled': false,
    ...(joining ? { 'node.roles': 'data' } : { 'cluster.initial_master_nodes': `node-${httpPort}` }),
  }
  const url = `http://127.0.0.1:${httpPort}`
  const pidFile = join(folder, 'pid')
  const server = await launch({
    program: join(home, 'bin', 'elasticsearch'),
    args: ['-p', pidFile, ...Object.entries(settings).map(([name, value]) => `-E${name}=${value}`)],
    env: {
      PATH: process.env.PATH,
      ES_JAVA_HOME: join(realpathSync(findProgram('java') ?? ''), '..', '..'),
      ES_TMPDIR: folder,
      ES_JAVA_OPTS: '-Xms512m -Xmx512m -XX:TieredStopAtLevel=1',
    },
    folder,
    url,
    ping: () => checkHealth(`${url}/_cluster/health?wait_for_nodes=${joining ? 2 : 1}&timeout=1s&master_timeout=1s`),
  })
  let stopped: Promise<void> | undefined
  const stop = (): Promise<void> => {
    // The launcher's child is the server, and would outlive it.
    if (!stopped) process.kill(Number(readFileSync(pidFile, 'utf8')), 'SIGKILL')
    stopped ??= server.stop()
    return stopped
  }
  return { url, transport, stop }
}
