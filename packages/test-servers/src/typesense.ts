import { existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { checkHealth, freePort, type KeyedServer, launch, placeProgram, randomKey, serverFolder } from './process.js'

const BINARY = fileURLToPath(new URL('../../../.cache/servers/typesense-0.24.1', import.meta.url))

export function canStartTypesense(): boolean {
  return existsSync(BINARY)
}

export function hasTypesense(): boolean {
  return Boolean(process.env.SCOUT_TEST_TYPESENSE_URL) || canStartTypesense()
}

/** The server that the environment names, or else a new one. */
export async function startTypesense(): Promise<KeyedServer> {
  const { SCOUT_TEST_TYPESENSE_URL: given, SCOUT_TEST_TYPESENSE_KEY: key = '' } = process.env
  const [started] = given ? [] : await startTypesenseCluster(1)
  return started ?? { url: given ?? '', key, stop: async () => undefined }
}

export async function startTypesenseCluster(size: number): Promise<KeyedServer[]> {
  const key = randomKey()
  const ports: { api: number; peering: number }[] = []
  while (ports.length < size) ports.push({ api: await freePort(), peering: await freePort() })
  const members = ports.map(({ api, peering }) => `127.0.0.1:${peering}:${api}`).join(',')
  const start = async ({ api, peering }: (typeof ports)[number]): Promise<KeyedServer> => {
    const folder = serverFolder('typesense')
    writeFileSync(join(folder, 'nodes'), members)
    const settings = {
      'data-dir': folder,
      'api-key': key,
      'api-address': '127.0.0.1',
      'api-port': api,
      'peering-address': '127.0.0.1',
      'peering-port': peering,
      nodes: join(folder, 'nodes'),
    }
    const url = `http://127.0.0.1:${api}`
    const server = await launch({
      program: placeProgram(BINARY, folder),
      args: Object.entries(settings).map(([name, value]) => `--${name}=${value}`),
      env: {},
      folder,
      url,
      ping: () => checkHealth(`${url}/health`),
    })
    return { ...server, key }
  }
  return Promise.all(ports.map(start))
}
