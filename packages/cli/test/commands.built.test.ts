import { once } from 'node:events'
import { join } from 'node:path'
import { databaseKinds } from '@typeorm-scout/test-servers'
import { describe, expect, it } from 'vitest'
import { dropTriggers, insertMany, range, scoutObjects } from '../../core/test/support/setup.js'
import { notesConfig, project } from './project.js'

const WAIT = { timeout: 60_000, interval: 20 }

async function notes(kind = 'sqlite', definition = undefined, options = undefined) {
  const app = await project(kind)
  app.write({ 'scout.config.mjs': notesConfig(app.database, definition, options) })
  await app.dataSource.query(
    "INSERT INTO notes VALUES (1, 'Running <shoes>', 5), (2, 'run for the bus', 1), (3, 'other', 0)",
  )
  const status = async () => (await app.json('status')).indexes[0]
  return { ...app, status, sql: (text) => app.dataSource.query(text) }
}

describe.each(databaseKinds())('the scout command on %s', (kind) => {
  it('imports, reports, verifies, repairs and uninstalls', async () => {
    const { scout, json, sql, status, dataSource } = await notes(kind)
    expect(await scout('status --check')).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/Note +index +notes +import needed +3 +0 /),
    })
    expect(await scout('import')).toEqual({
      code: 0,
      stdout: expect.stringMatching(/^Note: imported 3 rows in /),
      stderr: 'Note: 0 of 3 rows\n',
    })
    await sql("UPDATE notes SET text = 'changed' WHERE id = 3")
    expect(await status()).toMatchObject({ state: 'ready', rows: 3, documents: 3, backlog: 1, failed: 0 })

    await sql('DELETE FROM scout_outbox')
    expect(await scout('verify')).toMatchObject({ code: 1, stdout: expect.stringContaining('1 stale: 3') })
    expect(await json('verify note --repair')).toEqual([
      { entity: 'Note', rows: 3, missing: [], stale: [3], orphaned: [], repaired: true },
    ])
    expect((await json('search Note changed')).total).toBe(1)

    expect((await scout('uninstall --yes')).code).toBe(0)
    await sql("UPDATE notes SET text = 'still writable'")
    expect(await scoutObjects(dataSource)).toEqual([])
  })

  it("imports, searches and deletes an entity's vectors with its words", async () => {
    const embeddings =
      "embeddings: { size: { model: 'size', dimensions: 2, embed: async (texts) => texts.map((text) => [text.length, 10]) } }"
    const { scout, json } = await notes(kind, "{ fields: ['text'], embedding: true }", embeddings)
    expect((await scout('import')).stdout).toMatch(/^Note: imported 3 rows in [^\n]*\n$/)
    expect((await json('status')).indexes.map(({ index, documents }) => [index, documents])).toEqual([
      ['notes', 3],
      ['notes__vectors', 3],
    ])
    expect((await json('search Note tiny --by meaning')).hits[0].key).toBe(3)
    await scout('delete-index Note --yes')
    expect((await json('search Note tiny --by meaning')).error.code).toBe('INDEX_MISSING')
  })

  it('makes and deletes the full-text index of the database driver', async () => {
    const { scout, run, json, dataSource } = await notes(kind, undefined, "driver: 'database'")
    const search = () => run(['search', 'Note', '--match', 'boolean', '+run -bus'])
    expect(await search()).toMatchObject({ code: 0, stderr: expect.stringContaining('Run "scout index Note"') })
    expect(await scout('index')).toMatchObject({ code: 0, stdout: 'Note: the index "notes" is there.\n' })
    expect(await search()).toEqual({ code: 0, stdout: expect.stringContaining('shoes'), stderr: '' })
    expect([(await scout('status --check')).code, (await json('search Note runs')).total]).toEqual([0, 2])
    expect((await json('search Note --filter stars:1..9')).total).toBe(2)
    expect((await scout('delete-index notes --yes')).code).toBe(0)
    expect([(await search()).stderr, await scoutObjects(dataSource)]).toEqual([
      expect.stringContaining('scout index'),
      [],
    ])
  })

  it('writes a migration that does what createScout would', async () => {
    const { scout, json, sql, folder, database, dataSource } = await notes(kind, undefined, 'migrate: false')
    expect(await json('import')).toMatchObject({ error: { code: 'MIGRATION_NEEDED' } })
    const migrate = async (name) => {
      const [{ file }] = await json(`make-migration db/${name}`)
      const migrations = Object.values(await import(join(folder, file)))
      const migrator = await database.open({ synchronize: false, migrations })
      await migrator.runMigrations()
      return migrator
    }
    await (await migrate('add-search')).undoLastMigration()
    expect(await scoutObjects(dataSource)).toEqual([])
    await migrate('add-search')
    expect((await scout('import')).code).toBe(0)

    await dropTriggers(dataSource)
    await sql("UPDATE notes SET text = 'unseen' WHERE id = 3")
    await migrate('mend')
    expect((await json('search Note unseen')).total).toBe(1)
  })

  it('resumes an import that was killed, with UUID keys', async () => {
    const app = await project(kind, { entities: [] })
    await app.dataSource.query(
      `CREATE TABLE notes (id ${{ sqlite: 'varchar', mysql: 'varchar(36)' }[kind] ?? 'uuid'} PRIMARY KEY, text varchar(20), stars int)`,
    )
    await insertMany(
      app.dataSource.manager,
      'notes',
      range(1, 60).map(() => ({ id: crypto.randomUUID(), text: 'x', stars: 0 })),
    )
    // With DIE set, the process kills itself in the fourth chunk.
    const definition =
      "{ fields: ['text'], shouldBeSearchable: () => !process.env.DIE || (globalThis.seen = (globalThis.seen ?? 0) + 1) < 35 || process.kill(process.pid, 'SIGKILL') }"
    app.write({
      'scout.config.mjs': notesConfig(app.database, definition, 'leaseDuration: 500').replace(
        '"int","primary"',
        '"uuid","primary"',
      ),
    })
    expect((await app.run(['import', '--fresh', '--chunk-size', '10'], { env: { ...app.env, DIE: '1' } })).stdout).toBe(
      '',
    )
    expect(await app.scout('import --fresh')).toMatchObject({
      code: 0,
      stderr: 'Note: 30 of 60 rows\n',
      stdout: expect.stringMatching(/imported 60 rows .* resuming/),
    })
    expect((await app.scout('verify')).code).toBe(0)
  })
})

describe('the scout command', () => {
  it('searches, explains and benchmarks', async () => {
    const { scout, json, run } = await notes()
    await scout('import')
    expect((await scout('search notes runs')).stdout).toMatch(
      /^Key +Score +text\n1 +[\d.]+ +\[Running\] <shoes>\n2 +[\d.]+ +\[run\] for the bus\n2 of 2 matches/,
    )
    expect((await scout('search notes bus ticket --match most')).stdout).toContain('1 of 1 match')
    const filtered = await run([
      'search',
      'Note',
      '--where',
      'stars >= 1',
      '--where',
      'stars!=null',
      '--sort',
      'stars:ASC',
      '--take',
      '1',
      '--json',
    ])
    expect(JSON.parse(filtered.stdout)).toMatchObject({ total: 2, hits: [{ key: 2 }] })
    expect(await json('explain Note the shose running')).toMatchObject({
      stopWords: ['the'],
      words: [
        { text: 'shose', prefix: false, typos: 1 },
        { text: 'running', stem: 'run', prefix: true },
      ],
      hits: [
        {
          key: 1,
          matches: [
            { found: 'shoes', kind: 'typo', field: 'text' },
            { found: 'running', kind: 'exact' },
          ],
        },
      ],
    })
    const { results } = await json('benchmark Note --queries 6')
    expect(results.map(({ kind, queries }) => [kind, queries])).toEqual([
      ['one word', 6],
      ['two words', 6],
      ['prefix', 6],
      ['typo', 6],
    ])
    expect(results[0]).toMatchObject({ found: 6, p50: expect.toSatisfy((p50) => p50 > 0 && p50 <= results[0].p95) })
  })

  it('deletes nothing without a confirmation', async () => {
    const { scout, status } = await notes()
    await scout('import')
    for (const command of ['flush Note', 'delete-index Note', 'delete-all-indexes', 'uninstall']) {
      expect(await scout(command)).toMatchObject({ code: 1, stderr: expect.stringContaining('pass --yes') })
    }
    expect((await status()).documents).toBe(3)
    await scout('flush Note --yes')
    expect((await status()).documents).toBe(0)
  })

  it("deletes and creates its own indexes, and leaves another application's alone", async () => {
    const { scout, run, env, json, status, sql } = await notes()
    const other = (...args) =>
      run([...args, '--json'], { env: { ...env, SCOUT_PREFIX: 'other_' } }).then(({ stdout }) => JSON.parse(stdout))
    await Promise.all([scout('import'), other('import')])
    await scout('delete-all-indexes -y')
    expect([(await json('search Note')).error.code, (await other('search', 'Note')).total]).toEqual([
      'INDEX_MISSING',
      3,
    ])
    await scout('index')
    expect(await status()).toMatchObject({ state: 'import needed', documents: 0 })

    await sql('UPDATE notes SET stars = 2')
    expect((await json('status')).unused).toEqual([{ name: 'index:other_notes', backlog: 3 }])
    await scout('delete-index index:other_notes -y')
    await sql('UPDATE notes SET stars = 3')
    expect(await sql('SELECT DISTINCT channel FROM scout_outbox')).toEqual([{ channel: 'index:notes' }])
    expect(await sql('SELECT name FROM scout_index_manifests')).toEqual([{ name: 'notes' }])
  })

  it('rebuilds only a changed definition for sync-index-settings', async () => {
    const { scout, json, write, database } = await notes('sqlite', "{ fields: ['text'] }")
    await scout('import')
    expect((await scout('sync-index-settings')).stdout).toBe('Note: up to date.\n')
    write({ 'scout.config.mjs': notesConfig(database) })
    expect(await json('sync-index-settings')).toMatchObject([{ rows: 3 }])
    expect((await json('search Note --where stars=5')).total).toBe(1)
  })

  it('works through a queued import and later writes, until SIGTERM', async () => {
    const { json, start, sql, status } = await notes('sqlite', undefined, 'queue: true, pollInterval: 20')
    expect(await json('queue-import --chunk-size 2')).toEqual([{ entity: 'Note', ranges: 2 }])
    const worker = start('work --json')
    const output = worker.stdout.toArray()
    await expect.poll(status, WAIT).toMatchObject({ state: 'ready', documents: 3 })
    await sql('DELETE FROM notes WHERE id = 1')
    await expect.poll(status, WAIT).toMatchObject({ documents: 2, backlog: 0 })
    worker.kill('SIGTERM')
    expect([await once(worker, 'exit'), JSON.parse((await output).join(''))]).toEqual([
      [0, null],
      { indexed: 3, removed: 1 },
    ])
  })

  it('exits with the reason when a row cannot be indexed, and replays it with work --once', async () => {
    const definition =
      "{ fields: ['text'], toSearchableArray(note) { if (note.stars === 5 && !process.env.FIXED) throw new Error('too many stars'); return note } }"
    const { scout, sql, run, env, status } = await notes('sqlite', definition)
    expect(await scout('import')).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining('Error: Cannot index Note 1: too many stars'),
    })
    const fixed = (...args) => run(args, { env: { ...env, FIXED: '1' } })
    await fixed('import')
    await sql('UPDATE notes SET stars = 5 WHERE id = 2')
    expect((await scout('work --once')).code).toBe(1)
    expect((await scout('status')).stdout).toContain('Note 2 is set aside (attempts: 1): too many stars')
    expect([(await fixed('work', '--once')).code, (await status()).failed]).toEqual([0, 0])
  })

  it('stops an import at Ctrl-C with 130', async () => {
    const definition =
      "{ fields: ['text'], shouldBeSearchable: () => process.kill(process.pid, 'SIGINT') && new Promise((resolve) => setTimeout(resolve, 50, true)) }"
    const { scout, status } = await notes('sqlite', definition)
    expect(await scout('import --chunk-size 1')).toMatchObject({
      code: 130,
      stderr: expect.stringContaining('goes on from here'),
    })
    expect(await status()).toMatchObject({ state: 'importing', documents: 1 })
  })

  it('tells a mistake in its use from a failure', async () => {
    const { scout } = await notes()
    expect(await scout('improt')).toMatchObject({ code: 2, stderr: expect.stringContaining('Did you mean import?') })
    expect(await scout('import --chunk-size lots')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('whole number'),
    })
    expect(await scout('import Nots')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Did you mean "Note"?'),
    })
    expect(await scout('search Note --where stars')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('Cannot read --where'),
    })
    expect(await scout('--help')).toMatchObject({ code: 0, stdout: expect.stringContaining('make-migration') })
  })
})
