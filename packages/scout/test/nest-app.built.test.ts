// An application that was there before Scout: Nest 10, TypeORM 0.3, two-way relations, path aliases and migrations.
import { cpSync, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, expect, it } from 'vitest'
import { install, packBuild, run, SLOW } from './packed.js'

const scratch = mkdtempSync(join(tmpdir(), 'scout-nest-'))
const app = join(scratch, 'app')
afterAll(() => rmSync(scratch, { recursive: true, force: true }), SLOW)

const bin = (name: string, ...args: string[]) => run(app, join(app, 'node_modules/.bin', name), ...args)
const scout = async (...args: string[]) => JSON.parse(await bin('scout', '--json', ...args))
const ask = async (main: string[], ...paths: string[]) =>
  JSON.parse(await run(app, process.execPath, ...main, ...paths))
const COMPILED = ['-r', './aliases.js', 'dist/main.js']
const titles = ({ data }) => data.map(({ title, author }) => `${title} by ${author.name}`)

it('goes from scout init to a search, in a server, in Jest and in a bundle', { timeout: SLOW }, async () => {
  cpSync(new URL('nest-app', import.meta.url), app, { recursive: true })
  renameSync(join(app, 'manifest.json'), join(app, 'package.json'))
  await install(app, '--ignore-scripts', await packBuild(scratch))
  await bin('tsc')
  await run(app, 'npm', 'run', 'migrate')

  const { proposals, steps } = await scout('init')
  const { file, code } = proposals.find(({ entity }) => entity === 'Post')
  expect([file, steps[1], steps.at(-1)]).toEqual([
    'src/blog/post.entity.ts',
    expect.stringContaining('scout make-migration src/migrations/Scout'),
    expect.stringContaining('ScoutModule.forRoot()'),
  ])
  const imports = "import { Searchable } from 'typeorm-scout'\nimport { stripHtml } from 'typeorm-scout/filters'\n"
  writeFileSync(
    join(app, file),
    imports + readFileSync(join(app, file), 'utf8').replace('@Entity()', `@Entity()\n${code}`),
  )

  await scout('make-migration', 'src/migrations/Scout')
  await bin('tsc')
  expect(existsSync(join(app, 'dist/src'))).toBe(false)
  await run(app, 'npm', 'run', 'migrate')
  expect(await ask(COMPILED, '/health')).toMatchObject([{ error: { search: { message: 'Post needs an import.' } } }])

  expect(await scout('import')).toMatchObject([{ entity: 'Post', rows: 3 }])
  const [health, ranked, sorted] = await ask(
    COMPILED,
    '/health',
    '/posts?search=commet',
    '/posts?search=commet&sortBy=views:DESC',
  )
  expect([health.status, titles(ranked), titles(sorted)]).toEqual([
    'ok',
    ['Comet by Ada', 'Ice by Ada'],
    ['Ice by Ada', 'Comet by Ada'],
  ])

  await bin('jest')

  // Only what Nest, Terminus and SQLite need left out without Scout too.
  const external = [
    'better-sqlite3',
    'class-*',
    '@mikro-orm/*',
    ...['microservices', 'websockets', 'mongoose', 'sequelize'].map((name) => `@nestjs/${name}`),
  ]
  await build({
    absWorkingDir: app,
    entryPoints: ['dist/main.js'],
    outfile: 'bundle.js',
    alias: { '@app': './dist' },
    external,
    bundle: true,
    keepNames: true,
    platform: 'node',
    logLevel: 'silent',
  })
  rmSync(join(app, 'node_modules/typeorm-scout'), { recursive: true })
  expect((await ask(['bundle.js'], '/posts?search=comet')).map(titles)).toEqual([['Comet by Ada', 'Ice by Ada']])
})
