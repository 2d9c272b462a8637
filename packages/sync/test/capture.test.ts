import { databaseKinds } from '@typeorm-scout/test-servers'
import { Column, Entity, ManyToOne, PrimaryColumn, TableColumn } from 'typeorm'
import { describe, expect, it, vi } from 'vitest'
import { Searchable } from '../../core/src/index.js'
import { Author, BLOG, Comment, Company, Post, Tag } from '../../core/test/support/blog.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { dropTriggers, external, insertMany, openDatabase, QUIET, range, setup } from '../../core/test/support/setup.js'

async function blog(kind, options = {}) {
  const context = await setup(kind, BLOG, { ...QUIET, ...options })
  const { manager, scout } = context
  const company = await manager.save(Company, { name: 'Acme' })
  const [ada, bob] = await manager.save(Author, [{ name: 'Ada', company }, { name: 'Bob' }])
  const [red] = await manager.save(Tag, [{ name: 'red' }, { name: 'blue' }])
  await manager.save(Post, [
    { title: 'first', slug: 'one', author: ada, tags: [red] },
    { title: 'second', author: bob, tags: [red] },
  ])
  await manager.save(Comment, { text: 'bravo', post: { id: 2 }, writer: ada })
  await scout.sync()
  // raw() loads no rows, so nothing is hidden or repaired on the way.
  const found = async (text) =>
    (await scout.search(Post, text).typoTolerance(0).orderBy('id').raw()).hits.map(({ key }) => Number(key))
  return { ...context, found }
}

describe.each(databaseKinds())('capture on %s', (kind) => {
  it('follows an upsert on a column that is not the key', async () => {
    const { manager, found } = await blog(kind)
    await manager.upsert(Post, { slug: 'one', title: 'replaced' }, ['slug'])
    expect([await found('replaced ada red'), await found('first')]).toEqual([[1], []])
  })

  it('follows tags as they are attached, detached, renamed and deleted', async () => {
    const { manager, found, scout } = await blog(kind)
    const tagsOf = (id) => manager.createQueryBuilder().relation(Post, 'tags').of(id)
    await tagsOf(1).add(2)
    expect(await scout.search(Post).where('tags.name', 'blue').keys()).toEqual([1])
    await tagsOf(1).remove(1)
    expect(await found('red')).toEqual([2])
    await manager.update(Tag, 1, { name: 'crimson' })
    expect([await found('red'), await found('crimson')]).toEqual([[], [2]])
    await manager.delete(Tag, 2)
    expect(await found('blue')).toEqual([])
  })

  it('follows related rows at any depth, and touches only the posts that embed them', async () => {
    const { manager, found, scout } = await blog(kind)
    const indexed = []
    scout.on('indexed', ({ keys }) => indexed.push(...keys))
    await manager.update(Author, 1, { name: 'Augusta' })
    await manager.query("UPDATE companies SET name = 'Globex'")
    expect([await found('augusta globex'), await found('acme')]).toEqual([[1], []])
    expect(new Set(indexed)).toEqual(new Set([1]))
    await manager.update(Author, 2, { company: { id: 1 } })
    expect(await found('globex')).toEqual([1, 2])
  })

  it('follows a comment that is moved, soft-deleted, restored and deleted', async () => {
    const { manager, found } = await blog(kind)
    await manager.update(Comment, 1, { post: { id: 1 } })
    expect(await found('bravo')).toEqual([1])
    await manager.softDelete(Comment, 1)
    expect(await found('bravo')).toEqual([])
    await manager.restore(Comment, 1)
    expect(await found('bravo')).toEqual([1])
    await manager.delete(Comment, 1)
    expect(await found('bravo')).toEqual([])
  })

  it('follows cascades through several tables', async () => {
    const { manager, found } = await blog(kind)
    await manager.query("DELETE FROM companies WHERE id IN (SELECT id FROM posts WHERE title = 'first')")
    expect([await found(''), await found('bravo')]).toEqual([[2], []])
  })

  it('follows a changed key that cascades', async () => {
    const { manager, found, scout } = await blog(kind)
    await manager.query('UPDATE authors SET id = 20 WHERE id = 2')
    expect(await scout.search(Post).where('author.id', 20).keys()).toEqual([2])
    await manager.query('UPDATE posts SET id = 9 WHERE id = 2')
    expect(await found('second bob red bravo')).toEqual([9])
  })

  it('follows a cascade down a tree, SET NULL, and a relation without a constraint', async () => {
    @Entity('folders')
    @Searchable({ fields: ['name', 'shortcut.name'], filterable: ['twin.id'] })
    class Folder {
      @PrimaryColumn('int') id!: number
      @Column('varchar') name!: string
      @ManyToOne(() => Folder, { onDelete: 'CASCADE' }) parent!: Folder
      @ManyToOne(() => Folder, { onDelete: 'SET NULL' }) twin!: Folder
      @ManyToOne(() => Folder, { createForeignKeyConstraints: false }) shortcut!: Folder
    }
    const { manager, scout } = await setup(kind, [Folder], QUIET)
    for (const id of range(1, 6))
      await manager.insert(Folder, { id, name: 'nested', parent: id > 1 ? { id: id - 1 } : null })
    await manager.insert(Folder, { id: 7, name: 'other', twin: { id: 6 }, shortcut: { id: 5 } })
    expect(await scout.search(Folder, 'nested').count()).toBe(7)
    await manager.delete(Folder, 1)
    expect([
      await scout.search(Folder, 'nested').count(),
      await scout.search(Folder).whereNull('twin.id').keys(),
    ]).toEqual([0, [7]])
  })

  it('follows a TRUNCATE of a related table', async () => {
    const { manager, found } = await blog(kind)
    await manager.clear(Comment)
    expect([await found('bravo'), await found('')]).toEqual([[], [1, 2]])
  })

  it('renames an author of many posts in bounded batches', async () => {
    const { engine, options } = external()
    const { manager, scout } = await blog(kind, options)
    await insertMany(
      manager,
      Post,
      range(1, 10_400).map(() => ({ title: 'more', author: { id: 2 } })),
    )
    await scout.sync()
    const upsert = vi.spyOn(engine, 'upsert')
    await manager.update(Author, 2, { name: 'Robert' })
    expect(await scout.search(Post, 'robert').count()).toBe(10_401)
    const sizes = upsert.mock.calls.map(([, documents]) => documents.length)
    expect([Math.max(...sizes), sizes.reduce((a, b) => a + b)]).toEqual([500, 10_401])
  })

  it("finds another process's writes by polling", async () => {
    const { connect, found } = await blog(kind, { pollInterval: 20 })
    await (await connect()).query("UPDATE posts SET title = 'foreign' WHERE id = 1")
    await expect.poll(() => found('foreign'), { timeout: 20_000 }).toEqual([1])
  })

  it('sends nothing to the engine for a transaction that rolls back after a savepoint', async () => {
    const { engine, options } = external()
    const { dataSource, scout } = await blog(kind, { ...options, pollInterval: 5 })
    const upsert = vi.spyOn(engine, 'upsert')
    const failing = dataSource.transaction(async (outer) => {
      await outer.transaction((inner) => inner.update(Post, 1, { title: 'phantom' }))
      expect(await scout.search(Post, 'phantom').count()).toBe(0)
      await new Promise((resolve) => setTimeout(resolve, 120))
      throw new Error('undo')
    })
    await expect(failing).rejects.toThrow('undo')
    await scout.sync()
    expect(upsert).not.toHaveBeenCalled()
  })

  it('shows an earlier write to a search inside a transaction that has written too', async () => {
    const { dataSource, manager, found } = await blog(kind)
    for (const round of ['one', 'two', 'three']) {
      await manager.update(Post, range(1, 2), { title: `earlier ${round}` })
      await dataSource.transaction(async (inside) => {
        await inside.insert(Post, { title: 'later' })
        expect(await found(`earlier ${round}`)).toEqual([1, 2])
      })
    }
    expect(await found('later')).toEqual([3, 4, 5])
  })

  it('searches what a transaction that never commits has written', async () => {
    const { dataSource, scout, found } = await blog(kind)
    const runner = dataSource.createQueryRunner()
    await runner.startTransaction()
    await runner.manager.save(Post, { title: 'uncommitted', author: { id: 1 } })
    const search = scout.search(Post, 'uncomitted ada').inTransaction(runner.manager)
    expect(await search.with('author').get()).toMatchObject([{ title: 'uncommitted', author: { name: 'Ada' } }])
    expect(await (await search.toQueryBuilder()).getCount()).toBe(1)
    await runner.rollbackTransaction()
    await runner.release()
    expect(await found('uncommitted')).toEqual([])
    expect(() => scout.search(Post).inTransaction(dataSource.manager)).toThrow('of a transaction')
  })

  it('restores missing triggers at start, and indexes what they missed', async () => {
    const { scout, manager, dataSource, start, warnings } = await blog(kind)
    await scout.close()
    await dropTriggers(dataSource)
    await manager.update(Author, 1, { name: 'Unseen' })
    await manager.delete(Post, 2)
    const again = await start(QUIET)
    expect((await again.search(Post).raw()).total).toBe(1)
    expect(await again.search(Post, 'unseen').keys()).toEqual([1])
    await manager.update(Post, 1, { title: 'seen' })
    expect(await again.search(Post, 'seen').keys()).toEqual([1])
    await expect.poll(() => warnings.map(({ code }) => code)).toEqual(['TRIGGERS_RESTORED'])
  })

  it('notices within a minute that another process dropped the triggers', async () => {
    const { connect, scout, found } = await blog(kind)
    const other = await connect()
    await dropTriggers(other)
    await other.query("UPDATE posts SET title = 'unseen' WHERE id = 1")
    const later = Date.now() + 61_000
    const clock = vi.spyOn(Date, 'now').mockReturnValue(later)
    await scout.sync().finally(() => clock.mockRestore())
    expect(await found('unseen')).toEqual([1])
  })

  it("lets the application's migrations change watched tables", async () => {
    const { dataSource, scout, found, expectErrors } = await blog(kind)
    // A drain that was under way as a table went may fail once.
    expectErrors()
    class Reshape1700000000000 {
      async up(runner) {
        await runner.addColumn('tags', new TableColumn({ name: 'colour', type: 'integer', isNullable: true }))
        await runner.query("UPDATE tags SET name = 'migrated' WHERE id = 1")
        await runner.renameTable('companies', 'firms')
        await runner.renameTable('firms', 'companies')
      }
    }
    dataSource.migrations.push(new Reshape1700000000000())
    await dataSource.runMigrations()
    expect(await found('migrated')).toEqual([1, 2])
    await scout.sync()
    expect(await scout.verify(Post)).toMatchObject({ missing: [], stale: [], orphaned: [] })
    await dataSource.query("UPDATE companies SET name = 'Initech'")
    expect(await found('initech')).toEqual([1])
  })

  it('restores triggers that a slow migration dropped, when it commits', async () => {
    const { dataSource, manager, found } = await blog(kind)
    await dataSource.transaction(async (inside) => {
      await dropTriggers({ options: dataSource.options, query: (sql) => inside.query(sql) })
      await new Promise((resolve) => setTimeout(resolve, 200))
    })
    await manager.update(Post, 1, { title: 'afterwards' })
    expect(await found('afterwards')).toEqual([1])
  })

  it('reports a trigger that it may not restore, and goes on indexing', async () => {
    const { scout, start, dataSource, manager, expectErrors } = await blog(kind)
    const errors = expectErrors()
    await scout.close()
    const checking = await start({ ...QUIET, migrate: false })
    await checking.withoutSyncing(async () => {
      await manager.update(Post, 1, { title: 'waiting' })
      await dropTriggers(dataSource)
    })
    expect(await checking.search(Post, 'waiting').keys()).toEqual([1])
    expect(errors).toMatchObject([{ code: 'MIGRATION_NEEDED' }])
    await expect(checking.import(Post)).rejects.toMatchObject({ code: 'MIGRATION_NEEDED' })
  })

  it('does not fail a write after a migration renames the key column', async () => {
    const Note = noteSchema()
    const Renamed = noteSchema(undefined, { id: { type: Number, primary: true, name: 'note_id' } })
    const { manager, scout, start, connect } = await setup(kind, [Note], QUIET)
    await manager.insert(Note, { id: 1, text: 'old' })
    await scout.close()
    await manager.query('ALTER TABLE notes RENAME COLUMN id TO note_id')
    await manager.query("UPDATE notes SET text = 'new'")
    const again = await start({ dataSource: await connect([Renamed]) })
    expect(await again.search(Renamed, 'new').keys()).toEqual([1])
  })

  it('recovers when the application drops and re-creates the whole schema', async () => {
    const Note = noteSchema()
    const { manager, scout, dataSource, expectErrors } = await setup(kind, [Note], QUIET)
    // A drain that was under way as the tables went may fail once.
    expectErrors()
    await manager.insert(Note, { id: 1, text: 'old' })
    await scout.sync()
    await dataSource.synchronize(true)
    await manager.insert(Note, { id: 2, text: 'new' })
    expect(await scout.search(Note).keys()).toEqual([2])
  })

  it('goes on after the DataSource is initialised again', async () => {
    const Note = noteSchema()
    const { scout, dataSource } = await setup(kind, [Note], QUIET)
    await dataSource.destroy()
    await dataSource.initialize()
    await dataSource.manager.insert(Note, { id: 1, text: 'again' })
    expect(await scout.search(Note, 'again').get()).toMatchObject([{ id: 1 }])
  })

  it('keeps the indexes of two drivers in step at once', async () => {
    const Note = noteSchema()
    const { manager, start } = await openDatabase(kind, [Note])
    const scouts = [await start(), await start(external().options)]
    await manager.insert(Note, { id: 1, text: 'both' })
    for (const scout of scouts) expect(await scout.search(Note, 'both').keys()).toEqual([1])
  })

  describe('by subscriber', () => {
    it('follows save and remove of own, related and junction rows, without a trigger', async () => {
      const { manager, found, warnings, dataSource, scout } = await blog(kind, { capture: 'subscriber' })
      expect(await found('first ada acme red')).toEqual([1])
      await manager.save(Company, { id: 1, name: 'Globex' })
      await manager.save(Post, { id: 2, title: 'retitled', tags: [{ id: 2 }] })
      expect([await found('globex'), await found('red'), await found('retitled blue bravo')]).toEqual([[1], [1], [2]])
      await manager.save(Comment, { id: 1, post: { id: 1 } })
      expect(await found('bravo')).toEqual([1])
      await manager.remove(await manager.findBy(Comment, { id: 1 }))
      expect(await found('bravo')).toEqual([])
      await manager.softRemove(await manager.findBy(Post, { id: 1 }))
      await manager.remove(await manager.findBy(Post, { id: 2 }))
      expect([await found(''), warnings]).toEqual([[], []])

      await dataSource
        .transaction((inside) => inside.save(Post, { title: 'phantom' }).then(() => Promise.reject()))
        .catch(() => {})
      expect((await scout.status())[0].backlog).toBe(0)
    })

    it.each([
      ['update', (manager) => manager.update(Post, 1, { title: 'unseen' })],
      ['delete', (manager) => manager.delete(Post, 1)],
      ['upsert', (manager) => manager.upsert(Post, { id: 1, slug: 'one', title: 'unseen' }, ['slug'])],
    ])('warns once that %s tells no keys, and verify repairs it', async (_, write) => {
      const { manager, warnings, scout } = await blog(kind, { capture: 'subscriber' })
      await write(manager)
      await write(manager)
      expect(warnings).toMatchObject([{ code: 'WRITE_WITHOUT_KEYS', message: expect.stringContaining('posts') }])
      await scout.verify(Post, { repair: true })
      expect(await scout.search(Post, 'first').count()).toBe(0)
    })
  })
})

describe.each(databaseKinds().filter((kind) => kind !== 'sqlite'))('concurrent writers on %s', (kind) => {
  it.each([
    ['an update of many rows', "UPDATE posts SET title = 'all'"],
    ['a delete that cascades', 'DELETE FROM authors'],
  ])('are not deadlocked by the triggers while %s waits for a lock', async (_, sql) => {
    const { dataSource, manager, scout } = await blog(kind)
    let waiting: Promise<unknown> | undefined
    await dataSource.transaction(async (inside) => {
      await inside.query("UPDATE posts SET title = 'held' WHERE id = 2")
      waiting = manager.query(sql)
      await new Promise((resolve) => setTimeout(resolve, 300))
      await inside.query("UPDATE tags SET name = 'green' WHERE id = 2")
    })
    await waiting
    expect(await scout.verify(Post)).toMatchObject({ missing: [], stale: [], orphaned: [] })
  })
})

describe.runIf(databaseKinds().includes('postgres'))('capture on postgres alone', () => {
  it('follows a role that has no right to the outbox, a function that writes, and a foreign TRUNCATE', async () => {
    const Note = noteSchema()
    const { manager, dataSource, scout, connect } = await setup('postgres', [Note], QUIET)
    const role = `writer_${dataSource.driver.database}`
    await manager.query(`CREATE ROLE ${role}; GRANT ALL ON notes TO ${role}`)
    await dataSource.transaction((inside) =>
      inside.query(`SET LOCAL ROLE ${role}; SET LOCAL search_path = ''; INSERT INTO public.notes VALUES (1, 'role')`),
    )
    await manager.query(`DROP OWNED BY ${role}; DROP ROLE ${role}`)
    await manager.query(
      "CREATE FUNCTION add_note() RETURNS void LANGUAGE sql AS $$ INSERT INTO notes VALUES (2, 'function') $$",
    )
    expect(await scout.search(Note).keys()).toEqual([1])
    await manager.query('SELECT add_note()')
    expect(await scout.search(Note).keys()).toEqual([1, 2])
    await (await connect()).query('TRUNCATE notes')
    await scout.sync()
    expect(await scout.search(Note).count()).toBe(0)
  })
})

describe('capture on the one connection of SQLite', () => {
  it('reloads a row that was read during a transaction which then rolled back', async () => {
    let meanwhile = async () => {}
    const Note = noteSchema({ fields: ['text'], toSearchableArray: async (note) => (await meanwhile()) ?? note })
    const { engine, options } = external()
    const { manager, scout } = await setup('sqlite', [Note], { ...options, queue: true })
    await manager.insert(Note, { id: 1, text: 'committed' })
    meanwhile = async () => {
      meanwhile = async () => {}
      await manager.query('BEGIN')
      await manager.query("UPDATE notes SET text = 'phantom'")
      setTimeout(() => manager.query('ROLLBACK'), 20)
      return manager.findOneBy(Note, { id: 1 })
    }
    const upsert = vi.spyOn(engine, 'upsert')
    await scout.sync()
    expect(upsert.mock.calls.flatMap(([, documents]) => documents.map(({ text }) => text.text))).toEqual([
      ['committed'],
    ])
  })

  it('loses no committed change when a search has indexed it inside a transaction that rolls back', async () => {
    const Note = noteSchema()
    const { manager, dataSource, scout } = await setup('sqlite', [Note], QUIET)
    await manager.insert(Note, { id: 1, text: 'committed' })
    const failing = dataSource.transaction(async (inside) => {
      await inside.insert(Note, { id: 2, text: 'phantom' })
      expect(await scout.search(Note).keys()).toEqual([1, 2])
      throw new Error('undo')
    })
    await expect(failing).rejects.toThrow('undo')
    expect(await scout.search(Note).keys()).toEqual([1])
  })
})
