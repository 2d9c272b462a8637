import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { loadEnvFile } from '../src/project/env-file.js'
import { NOTE, notesConfig, project } from './project.js'

const entity = (column, imports = '') => `
  import { Column, Entity, PrimaryColumn } from 'typeorm'
  import { Searchable } from 'typeorm-scout'
  ${imports}
  @Entity('notes')
  @Searchable({ fields: ['text'] })
  export class Note {
    @PrimaryColumn() id!: number
    ${column}
  }`

const dataSourceFile = (database, entities) => `
  import { DataSource } from 'typeorm'
  export const AppDataSource = new DataSource({ ...${JSON.stringify(database.options)}, entities: ${entities}, synchronize: true })`

async function withRow(options) {
  const app = await project('sqlite', options)
  await app.dataSource.query("INSERT INTO notes VALUES (1, 'red', 4)")
  return app
}

describe('finding the project', () => {
  it('loads TypeScript with decorators and an entity glob, with no compiler installed, and changes no table', async () => {
    const { write, json, database, dataSource } = await withRow()
    write({
      'src/note.entity.ts': entity('@Column() text!: string'),
      'src/data-source.ts': dataSourceFile(database, "[__dirname + '/**/*.entity.ts']"),
    })
    expect(await json('import -d src/data-source.ts')).toMatchObject([{ entity: 'Note', rows: 1 }])
    expect((await json('--dataSource src/data-source.ts search Note red')).total).toBe(1)
    expect(await dataSource.query('SELECT stars FROM notes')).toEqual([{ stars: 4 }])
  })

  it("uses the project's compiler and path aliases, from a subfolder", async () => {
    const { write, run, database, folder } = await withRow({ packages: ['typescript'] })
    write({
      'package.json': '{ "type": "module" }',
      'tsconfig.json': '\ufeff{ /* comment */ "compilerOptions": { "strict": true, "paths": { "@/*": ["./src/*"] } } }',
      'src/colour.ts': "export enum Colour { Red = 'red' }",
      'src/note.ts': entity('@Column() text!: Colour', "import { Colour } from '@/colour.js'"),
      'src/data-source.ts': `import { Note } from './note.js'\n${dataSourceFile(database, '[Note]')}`,
      'scout.config.ts':
        "import { AppDataSource } from '@/data-source'\nexport default async () => ({ dataSource: await AppDataSource.setOptions({ synchronize: false }).initialize(), prefix: 'app_' })",
    })
    const { stdout, stderr } = await run(['index'], { cwd: join(folder, 'src') })
    expect([stdout, stderr]).toEqual(['Note: the index "app_notes" is there.\n', ''])
  })

  it.each([
    ['the compiler', ['typescript'], './author', './note'],
    ['no compiler', [], './author', './note'],
    ['a file that exports them all', [], './entities', './entities'],
  ])('loads entities that import each other, with %s', async (_, packages, author, note) => {
    const { write, json, database, dataSource } = await withRow({ packages })
    await dataSource.query('CREATE TABLE author (id integer PRIMARY KEY, name text)')
    await dataSource.query("INSERT INTO author VALUES (4, 'Ada')")
    write({
      'node_modules/plain/index.js': "Object.assign(exports, { ['ta' + 'ble']: 'author' })",
      'entities.ts': "export { default as Author } from './author'\nexport * from './note'",
      'author.ts': `
        import { table } from 'plain'
        import { Column, Entity, OneToMany, PrimaryColumn } from 'typeorm'
        import { Note } from '${note}'
        @Entity(table) export default class Author {
          @PrimaryColumn() id!: number
          @Column() name!: string
          @OneToMany(() => Note, (note) => note.author) notes!: Note[]
        }`,
      'note.ts': entity(
        "@ManyToOne(() => Author, (author) => author.notes) @JoinColumn({ name: 'stars' }) author!: Author",
        `import { JoinColumn, ManyToOne } from 'typeorm'\nimport ${author === note ? '{ Author }' : 'Author'} from '${author}'`,
      ).replace("['text']", "['author.name']"),
      'data-source.ts': `import { Author, Note } from './entities'\n${dataSourceFile(database, '[Author, Note]')}`,
    })
    expect(await json('import -d data-source.ts')).toMatchObject([{ entity: 'Note', rows: 1 }])
    expect((await json('search Note ada -d data-source.ts')).total).toBe(1)
  })

  it('loads CommonJS', async () => {
    const { write, json, database } = await withRow()
    write({
      'db.cjs': `
        const { DataSource, EntitySchema } = require('typeorm')
        const Note = new EntitySchema(${JSON.stringify(NOTE)})
        require('typeorm-scout').registerSearchable(Note)
        module.exports = { source: new DataSource({ ...${JSON.stringify(database.options)}, entities: [Note] }) }`,
    })
    expect(await json('import -d db.cjs')).toMatchObject([{ rows: 1 }])
  })

  it('reads a .env that was saved on Windows', async () => {
    const { write, json, database } = await withRow()
    write({
      'scout.config.mjs': notesConfig(database),
      '.env': Buffer.from('\ufeffSCOUT_DRIVER = Collection\r\nSCOUT_PREFIX="win_"\r\n', 'utf16le'),
    })
    expect((await json('status')).indexes).toMatchObject([{ driver: 'collection', index: 'win_notes' }])
    expect(await json('import')).toEqual([{ entity: 'Note', skipped: true }])
  })

  it('says what is missing or broken', async () => {
    const { write, scout } = await project()
    write({ 'broken.ts': 'export default {', 'empty.ts': 'export const x = 1' })
    const errors = await Promise.all(
      [
        'status',
        'status -d nowhere.ts',
        'status -c broken.ts',
        'status -d empty.ts',
        'status -d empty.ts --env none',
      ].map(scout),
    )
    expect(errors.map(({ code }) => code)).toEqual([1, 1, 1, 1, 1])
    expect(errors.map(({ stderr }) => stderr)).toEqual(
      [
        'There is no scout.config.ts here',
        'nowhere.ts. Correct the path',
        'Cannot load',
        'exports no DataSource',
        'after --env',
      ].map((part) => expect.stringContaining(part)),
    )
  })
})

describe('a .env file', () => {
  const text = '# Schlüssel\r\nexport A=größe\r\nB = "two # words" # note\r\nSET=file\r\n'
  async function read(content) {
    const { write, folder } = await project()
    write({ '.env': content })
    const env = { SET: 'shell' }
    loadEnvFile(env, join(folder, '.env'), true)
    return env
  }

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${text.slice(13)}`)],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le')],
    ['big-endian UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    [
      'UTF-8 with UTF-16 appended',
      Buffer.concat([
        Buffer.from('A=größe\r\n'),
        Buffer.from('B=two # words\r\n'.replace(/=(.*)\r/, '="$1"\r'), 'utf16le'),
      ]),
    ],
  ])('is read as %s, and does not override the shell', async (_, content) => {
    expect(await read(content)).toEqual({ A: 'größe', B: 'two # words', SET: 'shell' })
  })

  it('is refused in a legacy code page only if a value depends on it', async () => {
    expect(await read(Buffer.from('# Schlüssel\nA=1\n', 'latin1'))).toMatchObject({ A: '1' })
    await expect(read(Buffer.from(text, 'latin1'))).rejects.toThrow(/The value of A in .* is not UTF-8/)
  })
})
