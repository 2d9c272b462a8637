import { databaseKinds } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { databaseEngine } from '../../engine-database/src/index.js'
import { modelOf } from '../../mapping/src/index.js'
import { registerSearchable, searchArray } from '../src/index.js'
import { noteSchema } from './support/notes.js'
import { openDatabase, QUIET, setup } from './support/setup.js'

const BINARY = { fields: ['text'], sortable: ['text', 'stars'] }
const NATURAL = { ...BINARY, textOrder: 'natural' }
const ROWS = ['Zoe', 'item 10', 'adam', 'Item 9'].map((text, place) => ({ id: place + 1, text, stars: place }))
const [BY_CODE_POINT, NATURALLY] = [
  [4, 1, 3, 2],
  [3, 4, 2, 1],
]

async function notes(definition, options = {}) {
  const Note = noteSchema(definition)
  const context = await setup('sqlite', [Note], { ...QUIET, ...options })
  await context.manager.insert(Note, ROWS)
  await context.scout.import(Note)
  return { ...context, Note, sorted: context.scout.search(Note).orderBy('text') }
}

describe('textOrder', () => {
  it.each([
    [undefined, undefined, BY_CODE_POINT],
    ['natural', undefined, NATURALLY],
    ['natural', 'binary', BY_CODE_POINT],
    ['binary', ' Natural', NATURALLY],
  ])("is the entity's before that of createScout: %s and %s", async (shared, own, ids) => {
    const { sorted } = await notes({ ...BINARY, textOrder: own }, { textOrder: shared })
    expect(await sorted.keys()).toEqual(ids)
  })

  it('names the choices for any other value', async () => {
    const advice = '"textOrder" is "human". Give "binary" or "natural".'
    await expect(notes(BINARY, { textOrder: 'human' })).rejects.toThrow(advice)
    await expect(notes({ ...BINARY, textOrder: 'human' })).rejects.toThrow(`Cannot make Note searchable: ${advice}`)
    expect(() => searchArray(ROWS, '', { textOrder: 'human' })).toThrow(advice)
  })

  it('orders an array, with its cursors', async () => {
    const sorted = searchArray(ROWS, '', NATURAL).orderBy('text')
    const { nextCursor } = await sorted.cursorPaginate({ perPage: 2 })
    expect(await sorted.keys()).toEqual(NATURALLY)
    expect((await sorted.cursorPaginate({ cursor: nextCursor })).items).toEqual([ROWS[1], ROWS[0]])
    expect(await searchArray(ROWS, '', BINARY).orderBy('text').keys()).toEqual(BY_CODE_POINT)
  })

  it('asks for an import when it is turned on, and refuses the cursors of the other order', async () => {
    const old = await notes(BINARY)
    const { nextCursor } = await old.sorted.cursorPaginate({ perPage: 1 })
    await old.scout.close()
    const Note = noteSchema(NATURAL)
    const scout = await old.start({ ...QUIET, dataSource: await old.connect([Note]) })
    const sorted = scout.search(Note).orderBy('text')
    await expect(sorted.keys()).rejects.toMatchObject({
      code: 'INDEX_OUTDATED',
      message: expect.stringContaining('without the natural order of "text". Run "scout import Note"'),
    })
    expect(await scout.search(Note, 'item').orderByDesc('stars').keys()).toEqual([4, 2])
    await scout.import(Note)
    expect(await sorted.keys()).toEqual(NATURALLY)
    expect(await scout.verify(Note)).toEqual({ rows: 4, missing: [], stale: [], orphaned: [] })
    await expect(sorted.cursorPaginate({ cursor: nextCursor })).rejects.toMatchObject({ code: 'INVALID_CURSOR' })
  })

  it('stores these keys, and nothing more where no text is sortable', async () => {
    const Note = noteSchema()
    const { dataSource } = await openDatabase('sqlite', [Note])
    const model = (options) => modelOf(dataSource.getMetadata(Note), options, '')
    const entity = { id: 1, text: 'Été 007, 0 or 1234567890', stars: 0 }
    const { values } = await (await model(NATURAL)).document({ key: '1', entity, columnText: () => '1' })
    expect(values.scout_natural_text).toBe('ete 17, 0 or 900101234567890')
    const [plain, natural] = await Promise.all([BINARY, NATURAL].map((each) => model({ ...each, sortable: ['stars'] })))
    expect([natural.signature, natural.schema.index]).toEqual([plain.signature, plain.schema.index])
  })

  it('does not offer the field of its keys', async () => {
    const { scout, Note } = await notes(NATURAL)
    expect(() => scout.search(Note).orderBy('scout_natural_text')).toThrow(/Sortable fields: id, text, stars\./)
  })

  it('is refused by applyQuery(), which has only SQL', async () => {
    const { scout, Note, manager } = await notes(NATURAL)
    const query = () => manager.createQueryBuilder(Note, 'note')
    expect(() => scout.applyQuery(query(), 'sort:text')).toThrow('SQL cannot sort "text" in natural order')
    expect(await scout.applyQuery(query(), 'sort:-stars').getMany()).toEqual(ROWS.toReversed())
  })

  it('throws past the scanLimit of the database driver, which still counts and sorts by other fields', async () => {
    const drivers = { database: databaseEngine({ scanLimit: 3 }) }
    const { scout, Note, sorted } = await notes(NATURAL, { driver: 'database', drivers })
    await expect(sorted.first()).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringMatching(/by "text" in natural order.*more than 3.*"scanLimit"/),
    })
    expect([await sorted.count(), await sorted.where('id', '>', 1).keys()]).toEqual([4, [3, 4, 2]])
    expect(await scout.search(Note).orderByDesc('stars').keys()).toEqual([4, 3, 2, 1])
    expect(() => databaseEngine({ scanLimit: 0 })).toThrow('Give a whole number, 1 or more.')
  })

  for (const driver of ['index', 'database']) {
    it.each(databaseKinds())(`follows a relation, and leaves UUIDs as they are, on ${driver} and %s`, async (kind) => {
      const id = { type: 'uuid', primary: true, generated: 'uuid' }
      const Maker = new EntitySchema({ name: 'Maker', columns: { id, name: { type: String } } })
      const Tool = new EntitySchema({
        name: 'Tool',
        columns: { id, name: { type: String } },
        relations: { maker: { type: 'many-to-one', target: 'Maker', nullable: true } },
      })
      registerSearchable(Tool, { fields: ['name'], sortable: ['maker.name'], textOrder: 'natural' })
      const { scout, manager } = await setup(kind, [Maker, Tool], { driver })
      const [low, middle, high] = ['10', '2a', '30'].map((start) => `${start}000000-0000-4000-8000-000000000000`)
      await manager.insert(Maker, [
        { id: low, name: 'Works 10' },
        { id: high, name: 'works 9' },
      ])
      await manager.insert(Tool, [
        { id: low, name: 'saw', maker: null },
        { id: middle, name: 'awl', maker: { id: low } },
        { id: high, name: 'axe', maker: { id: high } },
      ])
      expect(await scout.search(Tool).orderBy('maker.name').keys()).toEqual([high, middle, low])
      expect(await scout.search(Tool).orderBy('id').keys()).toEqual([low, middle, high])
    })
  }
})
