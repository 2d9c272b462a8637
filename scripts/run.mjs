// The commands of package.json. Each installs and builds what it needs, from Node and npm alone.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = join(dirname(fileURLToPath(import.meta.url)), '..')
const { packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
const [command, ...args] = process.argv.slice(2)

const env = { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' }
// Where better-sqlite3 has to be compiled, Node's own headers spare a download.
const nodePrefix = join(dirname(process.execPath), '..')
if (existsSync(join(nodePrefix, 'include/node/node.h'))) env.npm_config_nodedir ??= nodePrefix

/** Set-up prints only if it fails, and to stderr, so that stdout holds only what was asked for. */
function run(program, programArgs, { cwd = root, setup = false, extraEnv = {} } = {}) {
  const shell = process.platform === 'win32' && program === 'npx'
  const { status, error, stdout, stderr } = spawnSync(program, programArgs, {
    cwd,
    env: { ...env, ...extraEnv },
    shell,
    stdio: setup ? ['inherit', 'pipe', 'pipe'] : 'inherit',
    maxBuffer: Number.POSITIVE_INFINITY,
  })
  if (error) throw error
  if (status === 0) return
  // A write to a pipe may still be under way when the process exits, unless it is made this way.
  if (setup) writeFileSync(2, Buffer.concat([stdout, stderr]))
  process.exit(status ?? 1)
}

const pnpm = (pnpmArgs, options) => run('npx', ['--yes', packageManager, ...pnpmArgs], options)
const node = (script, scriptArgs, options) => run(process.execPath, [script, ...scriptArgs], options)

function install() {
  const stamp = join(root, 'node_modules/.installed')
  const wanted = createHash('sha256')
    .update(process.versions.modules)
    .update(readFileSync(join(root, 'pnpm-lock.yaml')))
    .digest('hex')
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return
  console.error('Installing. If better-sqlite3 has to be compiled, this takes about two minutes, once.')
  pnpm(
    [
      'install',
      '--frozen-lockfile',
      '--prod=false',
      '--config.confirmModulesPurge=false',
      '--reporter=append-only',
      '--loglevel=error',
    ],
    { setup: true, extraEnv: { SCOUT_PREPARE: 'skip' } },
  )
  writeFileSync(stamp, wanted)
}

function turbo(doing, ...tasks) {
  install()
  const started = performance.now()
  process.stderr.write(`${doing}... `)
  pnpm(['exec', 'turbo', 'run', ...tasks, '--concurrency=2', '--output-logs=errors-only', '--ui=stream'], {
    setup: true,
  })
  console.error(`done in ${((performance.now() - started) / 1000).toFixed(1)} s.`)
}

function tsx(folder, script) {
  turbo('Building', 'bundle')
  run(process.execPath, ['--import=tsx', script, ...args], { cwd: join(root, folder) })
}

const commands = {
  start: () => tsx('examples/quickstart', 'src/main.ts'),
  demo: () => tsx('examples/instant-search', 'src/main.ts'),
  nestjs: () => tsx('examples/nestjs', 'src/main.ts'),
  semantic: () => tsx('examples/semantic', 'src/main.ts'),
  bench: () => tsx('packages/bench', 'src/bench.ts'),
  faults: () => tsx('packages/bench', 'src/faults.ts'),
  build: () => turbo('Building', 'bundle', 'check-docs'),
  check: () => turbo('Checking', 'lint', 'check-imports', 'typecheck', 'check-api'),
  api() {
    turbo('Building', 'bundle')
    node('scripts/check-api.mjs', ['--update'])
  },
  test() {
    commands.build()
    node('node_modules/vitest/vitest.mjs', ['run', ...args])
  },
  // npm calls this to pack, and to install from git, where it has installed the root's devDependencies itself.
  prepare() {
    if (process.env.SCOUT_PREPARE === 'skip') return
    if (!existsSync(join(root, 'node_modules/tsdown'))) install()
    node('node_modules/tsdown/dist/run.mjs', ['--log-level', 'error'], { setup: true })
  },
}

commands[command]()
