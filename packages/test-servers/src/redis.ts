import { once } from 'node:events'
import { connect } from 'node:net'
import { findProgram, freePort, type LaunchedServer, launch, serverFolder } from './process.js'

/** The Redis that is installed, with nothing saved to disk. Undefined if there is none. */
export async function startRedis(): Promise<LaunchedServer | undefined> {
  const program = findProgram('redis-server')
  if (!program) return undefined
  const port = await freePort()
  return launch({
    program,
    args: ['--bind', '127.0.0.1', '--port', String(port), '--save', ''],
    folder: serverFolder('redis'),
    url: `redis://127.0.0.1:${port}`,
    async ping() {
      const socket = connect(port, '127.0.0.1')
      await once(socket, 'connect').finally(() => socket.destroy())
    },
  })
}
