import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Starts an example's server on a free port. `stop` gives what it wrote to stderr. */
export async function startExample(folder: URL, env = {}) {
  const options = { cwd: folder, env: { PATH: process.env.PATH, PORT: '0', ...env } }
  const child = spawn(process.execPath, ['--import=tsx', 'src/main.ts'], options)
  const closed = once(child, 'close')
  let [output, errors] = ['', '']
  child.stderr.on('data', (text) => {
    errors += text
  })
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (text) => {
      output += text
      const [found] = output.match(/http:\/\/127\.0\.0\.1:\d+(?=\D)/) ?? []
      if (found) resolve(found)
    })
    closed.then(() => reject(new Error(`The example ended: ${errors}`)))
  })
  const stop = async () => {
    child.kill()
    await closed
    return errors
  }
  return { url, stop }
}
