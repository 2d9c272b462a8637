import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { accessSync, chmodSync, chownSync, constants, copyFileSync, mkdtempSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'

export interface Server {
  readonly url: string
  stop(): Promise<void>
}

export interface LaunchedServer extends Server {
  /** Ends the process as a crash would, and starts it again on the same data and port. */
  restart(): Promise<void>
}

export interface KeyedServer extends Server {
  /** A key that may do anything. */
  readonly key: string
}

const NOBODY = 65_534
const START_TIMEOUT_MS = 120_000

/** Servers never run as root. */
export const owner = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined

export function findProgram(name: string): string | undefined {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  return folders
    .map((folder) => join(folder, name))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK)
        return true
      } catch {
        return false
      }
    })
}

export function serverFolder(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), `scout-${name}-`))
  if (owner) chownSync(folder, owner.uid, owner.gid)
  return folder
}

/** Copies a binary to where the server's user can run it. */
export function placeProgram(source: string, folder: string): string {
  const program = join(folder, 'server')
  copyFileSync(source, program, constants.COPYFILE_FICLONE)
  chmodSync(program, 0o755)
  return program
}

export function randomKey(): string {
  return randomBytes(16).toString('hex')
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Rejects unless the URL answers with success. */
export async function checkHealth(url: string): Promise<void> {
  const response = await fetch(url)
  if (!response.ok) throw new Error(await response.text())
}

interface Launch {
  readonly program: string
  readonly args: readonly string[]
  /** Deleted when the server stops. */
  readonly folder: string
  readonly url: string
  readonly env?: NodeJS.ProcessEnv
  /** The default is SIGKILL. */
  readonly stopSignal?: NodeJS.Signals
  /** Rejects until the server answers. */
  ping(): Promise<unknown>
}

export async function launch(options: Launch): Promise<LaunchedServer> {
  const removeFolder = (): void => rmSync(options.folder, { recursive: true, force: true })
  let end = await startProcess(options).catch((error: unknown) => {
    removeFolder()
    throw error
  })
  return {
    url: options.url,
    stop: () => end().then(removeFolder),
    async restart() {
      await end()
      end = await startProcess(options)
    },
  }
}

/** Gives the function that ends it, once it answers. */
async function startProcess({ program, args, folder, env, stopSignal, ping }: Launch): Promise<() => Promise<void>> {
  const child = spawn(program, args, { ...owner, cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe'] })
  const exited = once(child, 'exit')
  let log = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (chunk) => {
      log = `${log}${chunk}`.slice(-4000)
    })
  }
  const end = async (): Promise<void> => {
    child.kill(stopSignal ?? 'SIGKILL')
    await exited
  }
  for (const deadline = Date.now() + START_TIMEOUT_MS; ; await sleep(100)) {
    try {
      await ping()
      return end
    } catch (cause) {
      if (child.exitCode === null && Date.now() < deadline) continue
      await end()
      throw new Error(`${program} did not start:\n${log}`, { cause })
    }
  }
}
