import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { databaseKinds } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { NOTE, project } from './project.js'

const ARTICLE = {
  name: 'Article',
  tableName: 'articles',
  columns: {
    id: { type: 'int', primary: true },
    title: { type: 'varchar' },
    story: { type: 'text' },
    teaserHtml: { type: 'text', nullable: true },
    maths: { type: 'text', nullable: true },
    status: { type: 'varchar', default: 'draft' },
    views: { type: 'int', default: 0 },
    coverUrl: { type: 'varchar', nullable: true },
    resetToken: { type: 'varchar', nullable: true },
    notes: { type: 'text', nullable: true, select: false },
  },
  relations: { note: { type: 'many-to-one', target: 'Note' } },
} as const

const schemas = (more = '') => `
  import { DataSource, EntitySchema } from 'typeorm'
  const Article = new EntitySchema(${JSON.stringify(ARTICLE)})
  const Note = new EntitySchema(${JSON.stringify(NOTE)})
  ${more}`
const source = (options) =>
  `new DataSource({ ...${JSON.stringify(options)}, entities: [Article, Note], dropSchema: true })`
const read = (folder, path) => readFileSync(join(folder, path), 'utf8')

describe('scout init', () => {
  it.each(databaseKinds())('proposes options that work as they are pasted, on %s', async (kind) => {
    const entities = [new EntitySchema(ARTICLE), new EntitySchema(NOTE)]
    const { write, json, folder, database, dataSource } = await project(kind, { entities })
    await dataSource.manager.insert('Article', {
      id: 1,
      title: 'Sky',
      story: '<p class="lead">comet</p>',
      maths: 'a<b and b>c',
    })
    const file = (more) => `${schemas(more)}\nexport const AppDataSource = ${source(database.options)}`
    write({ 'package.json': '{}', 'src/db.ts': file(''), 'test/db.ts': file('') })

    const { proposals, ...rest } = await json('init')
    expect(rest).toMatchObject({ config: 'scout.config.mjs', written: true, searchable: [] })
    expect(proposals.map(({ code, ...each }) => each)).toEqual([
      {
        entity: 'Article',
        fields: { title: 10, story: 1, teaserHtml: 1, maths: 1 },
        filterable: ['status', 'views', 'note.id'],
        sortable: ['views'],
        html: ['story', 'teaserHtml'],
      },
      { entity: 'Note', fields: { text: 1 }, filterable: ['stars'], sortable: ['stars'], html: [] },
    ])
    expect([readdirSync(folder).sort(), read(folder, 'src/db.ts')]).toEqual([
      ['node_modules', 'package.json', 'scout.config.mjs', 'src', 'test'],
      file(''),
    ])

    if (kind !== 'sqlite') return
    const imports =
      "import { registerSearchable } from 'typeorm-scout'\nimport { stripHtml } from 'typeorm-scout/filters'"
    write({ 'src/db.ts': file(`${imports}\n${proposals[0].code}`) })
    expect(await json('import')).toMatchObject([{ entity: 'Article', rows: 1 }])
    const totals = await Promise.all(
      ['comet', 'lead'].map(async (word) => (await json(`search Article ${word}`)).total),
    )
    expect(totals).toEqual([1, 0])
  })

  it.each([
    ['db.ts', (made) => `${schemas()}\nexport default ${made}`],
    ['lib/db.mjs', (made) => `${schemas()}\nexport const dataSource = Promise.resolve(${made})`],
    [
      'db.cjs',
      (made) =>
        `${schemas().replace(/import (.*) from (.*)/, 'const $1 = require($2)')}\nmodule.exports = { ['d' + 'b']: ${made} }`,
    ],
  ])('writes a configuration that loads %s, and keeps it the next time', async (path, file) => {
    const { write, scout, database, folder } = await project()
    write({ 'package.json': '{}', [path]: file(source(database.options)) })
    expect((await scout('init')).stdout).toContain(`Wrote scout.config.mjs, for the DataSource in ${path}.`)
    const config = read(folder, 'scout.config.mjs')
    const again = await scout('init')
    expect([again.stdout.split('\n')[0], again.stderr, read(folder, 'scout.config.mjs')]).toEqual([
      'Kept scout.config.mjs.',
      '',
      config,
    ])
    expect(again.stdout).toContain('registerSearchable(Note, {')
  })

  it('takes the DataSource that the scripts name, and goes on without its database', async () => {
    const { write, scout, folder } = await project()
    const file = `${schemas()}\nexport default ${source({ type: 'postgres', host: folder })}`
    write({ 'package.json': '{}', 'a.ts': file, 'b.ts': file })
    expect(await scout('init')).toMatchObject({ code: 1, stderr: expect.stringContaining('a.ts, b.ts. Name one') })
    write({ 'package.json': JSON.stringify({ scripts: { migrate: 'typeorm migration:run -d ./b.ts' } }) })
    const { code, stdout, stderr } = await scout('init')
    expect([code, stderr]).toEqual([0, expect.stringMatching(/^Warning: Cannot open the postgres DataSource/)])
    expect(stdout).toMatch(/DataSource in b\.ts[\s\S]*stripHtml\] }, \/\/ for teaserHtml\n/)
  })

  it('says what is missing, and writes nothing then', async () => {
    const { write, scout, folder } = await project()
    const error = async () => (await scout('init')).stderr
    expect(await error()).toContain('There is no package.json here')
    write({ 'package.json': '{}' })
    expect(await error()).toContain('No file here exports a DataSource')
    write({ 'app.module.ts': 'TypeOrmModule.forRoot({})' })
    expect(await error()).toMatch(/app\.module\.ts has TypeORM's options.*Create src\/data-source\.ts/)
    expect(readdirSync(folder)).not.toContain('scout.config.mjs')
  })
})
