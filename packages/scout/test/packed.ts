import { execFile } from 'node:child_process'
import { cpSync, mkdirSync, readFileSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../../..', import.meta.url))
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
export const SLOW = 900_000

// npm tells its scripts about the project that runs them, which must not reach the installs here.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|SCOUT_|NODE_PATH|VITEST)/.test(name),
  ),
)

export function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd, env }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    )
  })
}

/** A tarball of the present build, made in `scratch`. */
export async function packBuild(scratch: string): Promise<string> {
  const folder = join(scratch, 'packed')
  cpSync(join(root, 'dist'), join(folder, 'dist'), { recursive: true })
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }))
  return join(folder, (await run(folder, 'npm', 'pack', '--silent')).trim())
}

/** Installs as a user does, so that a conflict of peer ranges fails. */
export async function install(folder: string, ...packages: string[]): Promise<void> {
  await run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...packages)
  // The workspace's copy is compiled already.
  symlinkSync(
    realpathSync(join(root, 'packages/test-servers/node_modules/better-sqlite3')),
    join(folder, 'node_modules/better-sqlite3'),
  )
}

export async function emptyProject(folder: string, ...packages: string[]): Promise<string> {
  mkdirSync(folder)
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  await install(folder, ...packages)
  return folder
}
