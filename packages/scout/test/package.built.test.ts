import { copyFileSync, cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { hasMeilisearch, hasTypesense, startMeilisearch, startTypesense } from '@typeorm-scout/test-servers'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { emptyProject, root, run, SLOW } from './packed.js'

const here = fileURLToPath(new URL('.', import.meta.url))
const scratch = mkdtempSync(join(tmpdir(), 'scout-package-'))
const checkout = join(scratch, 'checkout')

let tarball = ''

// A copy of the working tree without anything installed, as a fresh clone is.
beforeAll(async () => {
  for (const file of (await run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard'))
    .trim()
    .split('\n')) {
    if (existsSync(join(root, file))) cpSync(join(root, file), join(checkout, file))
  }
  await run(checkout, 'git', 'init', '--quiet')
  await run(checkout, 'git', 'add', '--all')
  await run(
    checkout,
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '--quiet',
    '--message=test',
  )
  tarball = join(checkout, (await run(checkout, 'npm', 'pack', '--silent')).trim().split('\n').at(-1))
}, SLOW)

afterAll(() => rmSync(scratch, { recursive: true, force: true }), SLOW)

function compile(folder: string, ...args: string[]): Promise<string> {
  const flags =
    '--noEmit --strict --experimentalDecorators --skipLibCheck --module nodenext --target es2022 --types node'
  return run(folder, join(root, 'node_modules/.bin/tsc'), ...flags.split(' '), ...args)
}

/** Entities of 24 columns and 12 relations each, all searched. */
function denseModel(entities: number): string {
  const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('\n')
  const entity = (e) => `@Searchable({ fields: { c0: 2, 'r0.c0': 1 }, filterable: ['c1', 'r1.r2.c1'] })
    export class E${e} {
      ${lines(24, (c) => `c${c}!: ${c % 2 ? 'number' : 'string'}`)}
      ${lines(12, (r) => `r${r}!: E${(e * 7 + r * 3 + 1) % entities}${r % 2 ? '[]' : ''}`)}
    }
    scout.search(E${e}, 'x').where('r1.r2.c1', '>', 3).facets('c1').highlight('c0').paginate()`
  return `import { type Scout, Searchable } from 'typeorm-scout'\ndeclare const scout: Scout\n${lines(entities, entity)}`
}

describe.each([
  ['npm pack', () => [tarball, 'typeorm@1.1.4']],
  ['a git URL', () => [`git+${pathToFileURL(checkout)}`, 'typeorm@0.3.31']],
])('the package from %s', (name, packages) => {
  let folder = ''
  beforeAll(async () => {
    folder = await emptyProject(join(scratch, name.replaceAll(' ', '-')), ...packages(), '@types/node@20')
  }, SLOW)

  it.each(['cjs', 'mjs'])('searches from a .%s file', async (extension) => {
    const source = readFileSync(join(here, 'consumer/app.cjs'), 'utf8')
    writeFileSync(
      join(folder, `app.${extension}`),
      extension === 'cjs' ? source : source.replaceAll('require(', 'await import('),
    )
    expect(JSON.parse(await run(folder, process.execPath, `app.${extension}`))).toEqual({
      found: [[7], [7], [7], [7]],
      array: 1,
      tree: 'not',
      missingClient: 'The elasticsearch driver needs its client. Run: npm install @elastic/elasticsearch',
      missingPeer: 'bullmqQueue needs BullMQ. Run: npm install bullmq ioredis',
    })
  })

  it('has the scout command', async () => {
    expect(await run(folder, join(folder, 'node_modules/.bin/scout'), '--help')).toContain('Usage: scout')
  })

  it('makes a misspelt field or a wrong value a compile error, in ESM and CommonJS', async () => {
    for (const extension of ['mts', 'cts'])
      copyFileSync(join(here, 'consumer/types.ts'), join(folder, `types.${extension}`))
    expect(await compile(folder, 'types.mts', 'types.cts')).toBe('')
  })

  it.runIf(name === 'npm pack')('compiles a densely related model with a bounded number of types', async () => {
    writeFileSync(join(folder, 'dense.mts'), denseModel(20))
    const report = await compile(folder, '--extendedDiagnostics', 'dense.mts')
    expect(Number(report.match(/^Types:\s+(\d+)/m)[1])).toBeLessThan(150_000)
  })
})

describe('the package with the clients of search servers', () => {
  let folder = ''
  beforeAll(async () => {
    folder = await emptyProject(
      join(scratch, 'clients'),
      tarball,
      'typeorm@1.1.4',
      '@types/node@20',
      'meilisearch@0.62.0',
      'typesense@3.1.0',
      'algoliasearch@5.67.0',
    )
    for (const file of ['scout.config.cjs', 'count.cjs']) copyFileSync(join(here, 'consumer', file), join(folder, file))
  }, SLOW)

  it("takes each vendor's own client, as far as types go", async () => {
    copyFileSync(join(here, 'consumer/clients.ts'), join(folder, 'clients.mts'))
    expect(await compile(folder, 'clients.mts')).toBe('')
  })

  for (const [driver, has, start] of [
    ['meilisearch', hasMeilisearch, startMeilisearch],
    ['typesense', hasTypesense, startTypesense],
  ]) {
    it.runIf(has())(`moves to ${driver} with SCOUT_DRIVER and scout import`, async () => {
      const server = await start()
      onTestFinished(server.stop)
      const settings = `SCOUT_DRIVER=${driver}\nSCOUT_PREFIX=p${process.pid}_\nMEILISEARCH_HOST=${server.url}\nMEILISEARCH_KEY=${server.key}\nTYPESENSE_HOST=${server.url}\nTYPESENSE_API_KEY=${server.key}\n`
      writeFileSync(join(folder, '.env'), settings)
      const scout = (...args) => run(folder, join(folder, 'node_modules/.bin/scout'), ...args)
      const total = async (text) => JSON.parse(await scout('search', 'Note', text, '--json')).total
      await scout('import')
      expect([await total('sofas'), await total('couch')]).toEqual([1, 0])
      writeFileSync(join(folder, '.env'), `${settings}SYNONYMS=sofa,couch`)
      expect(await scout('sync-index-settings')).toBe('Note: settings sent.\n')
      expect(await total('couch')).toBe(1)
      expect(await run(folder, process.execPath, '--env-file=.env', 'count.cjs')).toBe('1\n')
      await scout('uninstall', '--yes')
    })
  }
})

describe('the tarball', () => {
  const tool = (name: string) => join(here, '../node_modules/.bin', name)

  it('passes publint', async () => {
    expect(await run(scratch, tool('publint'), 'run', tarball, '--strict', '--level', 'warning')).toContain('All good')
  })

  it('passes arethetypeswrong', async () => {
    expect(await run(scratch, tool('attw'), tarball, '--no-definitely-typed')).toContain('No problems found')
  })
})
