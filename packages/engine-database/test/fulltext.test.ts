import { databaseKinds, speaksMysql } from '@typeorm-scout/test-servers'
import { fold } from '@typeorm-scout/text'
import { Column, Entity, PrimaryColumn } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { migrationsOf, Registry, Searchable, uninstall } from '../../core/src/index.js'
import { insertMany, openDatabase, scoutObjects } from '../../core/test/support/setup.js'
import { BUILT_IN } from '../../scout/src/drivers.js'
import { Random } from '../../testing/src/conformance/random.js'
import { REGULAR } from '../src/fulltext/sqlite.js'
import { applySearch, databaseEngine } from '../src/index.js'
import { crowd, idsOf, ON_DATABASE, people, schema, text, usesIndex } from './support.js'

const TOMS = ['Tom Brown', 'Tommy Jones', 'Atom Smith', 'Will de Wit', { name: 'Al', email: 'al.about@www.com' }]

describe.each(databaseKinds())('full-text indexes on %s', (kind) => {
  it('are used for words, prefixes, phrases, alternatives and boolean mode, beside a filter, and by applySearch', async () => {
    const app = await people(kind, [...TOMS, ...crowd()])
    const { search } = app
    const searches = [
      [search('tom'), [1, 2]],
      [search('jones tomm').where('id', '>', 1), [2]],
      [search('tom brown').matchPhrase(), [1]],
      [search('brown smith').matchAny().searchIn('name'), [1, 3]],
      [search('+tom* -brown').inBooleanMode(), [2]],
    ]
    for (const [builder, ids] of searches)
      expect([(await builder.keys()).sort(), await usesIndex(app)]).toEqual([ids, true])
    expect([await idsOf(applySearch(app.query(), 'tommy')), await usesIndex(app)]).toEqual([[2], true])
    await search('filler1').include('id').keys()
    expect([await usesIndex(app), app.warnings]).toEqual([false, []])
  })

  it('change neither matches, order nor scores, for few rows, many rows and long texts', async () => {
    const random = new Random(5)
    const words = [
      'run',
      'runs',
      'running',
      'runway',
      'Éclair',
      'eclairs',
      'tom',
      'Tommy',
      'atom',
      'stone',
      '𝔸',
      '2026',
    ]
    const some = (most) =>
      Array.from({ length: 1 + random.below(most) }, () => random.pick(words)).join(random.pick([' ', ', ']))
    const rows = Array.from({ length: 200 }, () => ({ name: some(3), email: random.below(4) ? some(4) : null }))
    const app = await people(
      kind,
      [...rows, { name: 'lengthy', bio: 'lengthy stone '.repeat(100) }, ...crowd(5100)],
      { fields: { name: 3, email: 2, bio: 1 }, language: 'en' },
      { bio: { type: 'text', nullable: true } },
    )
    const plain = await app.start({ driver: 'plain', drivers: { plain: databaseEngine({ indexes: false }) } })
    const texts = ['lengthy', 'person', 'runn', 'ecl', 'tom', ...Array.from({ length: 15 }, () => some(2))]
    const boolean = ['+run -tom', '+(>tom* <eclair) stone']
    for (const text of [...texts, ...boolean]) {
      const [indexed, scanned] = await Promise.all(
        [app.scout, plain].map(async (scout) => {
          const search = scout.search(app.Person, text).where('id', '!=', 7)
          const { hits, total } = await (boolean.includes(text) ? search.inBooleanMode() : search).paginate({
            perPage: 200,
          })
          return { total, hits: hits.map(({ key, score }) => [key, score]) }
        }),
      )
      const close = scanned.hits.map(([key, score]) => [key, expect.closeTo(score, 3)])
      expect(indexed, text).toEqual({ total: scanned.total, hits: close })
    }
  })

  it("finds short words and MySQL's stop words", async () => {
    const { ids } = await people(kind, TOMS)
    const expected = {
      to: [1, 2],
      al: [5],
      'de wit': [4],
      will: [4],
      wil: [4],
      'about www': [5],
      com: [5],
      'brown to': [1],
      // No row has the word "to", so it is taken as unfinished.
      'to brown': [1],
    }
    for (const [words, found] of Object.entries(expected)) expect(await ids(words), words).toEqual(found)
  })

  it('folds case and accents alike in every strategy, beyond ASCII too', async () => {
    const names = [
      'ÉMILE Zola',
      'Москва Ёлка',
      'ΟΔΥΣΣΈΑΣ',
      'İstanbul',
      'Nguyễn Đặng',
      'Łódź',
      'Straße',
      'Ærø',
      'Zoe\u0308 Quinn',
    ]
    const plain = ['emile', 'МОСКВА елка', 'οδυσσεας', 'istanbul', 'nguyen dang', 'lodz', 'STRASSE', 'aero', 'zoe']
    for (const strategy of ['fulltext', 'prefix', 'substring']) {
      const { ids } = await people(kind, names, { fields: ['name'], sql: { strategies: { name: strategy } } })
      for (const [place, name] of names.entries()) {
        // There the index folds by the column's collation, and utf8mb4_general_ci knows only simple accents.
        const isBeyond = speaksMysql(kind) && strategy === 'fulltext' && place >= 4
        for (const words of isBeyond ? [name] : [name, plain[place]])
          expect(await ids(words), `${strategy} ${words}`).toEqual([place + 1])
      }
    }
  })

  it('survive synchronize, also where it changes the table', async () => {
    // With thousands of different words, InnoDB would be flushing its full-text cache during the search.
    const app = await people(kind, [...TOMS, ...Array(3000).fill('filler person')])
    const Wider = schema(
      'Person',
      { name: text, email: text, age: { type: Number, default: 0 } },
      { searchable: { fields: ['name', 'email'] } },
    )
    const next = await app.database.open({ entities: [Wider] })
    await next.manager.update(Wider, 3, { name: 'Tomas' })
    expect([await app.ids('tom'), await usesIndex(app), app.warnings]).toEqual([[1, 2, 3], true, []])
    expect((await next.driver.createSchemaBuilder().log()).upQueries).toEqual([])
  })

  it('let the schema be dropped and made again, and are missed with one warning', async () => {
    const app = await people(kind, TOMS)
    await app.dataSource.synchronize(true)
    await app.manager.insert(app.Person, { id: 1, name: 'Tom' })
    expect([await app.ids('tom'), await app.ids('tom')]).toEqual([[1], [1]])
    const scout = await app.start(ON_DATABASE)
    app.warnings.length = 0
    for (const _ of [1, 2]) await scout.search(app.Person, 'tom').keys()
    expect(app.warnings).toEqual([
      { code: 'IMPORT_NEEDED', message: expect.stringContaining('Run "scout index Person"') },
    ])
  })

  it('are made by a migration that is safe to run twice, replaced when the fields change, and uninstalled', async () => {
    const app = await people(kind, [...TOMS, ...crowd()], { fields: ['name'] })
    await app.scout.close()
    const Next = schema('Person', { name: text, email: text }, { searchable: { fields: ['name', 'email'] } })
    const options = {
      ...ON_DATABASE,
      dataSource: await app.database.open({ entities: [Next], logger: app.dataSource.options.logger }),
      migrate: false,
    }
    const registry = await Registry.load(options, BUILT_IN)
    const [{ up, down }] = await migrationsOf(registry)
    const runner = options.dataSource.createQueryRunner()
    for (const statement of [...up, ...up]) await runner.query(statement)
    const scout = await app.start(options)
    expect([
      await scout.search(Next, 'f7 example').keys(),
      await scout.search(Next, 'f2999').keys(),
      await usesIndex({ ...app, dataSource: options.dataSource }),
    ]).toEqual([[13], [3005], true])

    // The running Scout is not told.
    for (const statement of down) await runner.query(statement)
    expect(await scout.search(Next, 'tom').keys()).toEqual([1, 2])
    await scout.import(Next)
    await uninstall(registry)
    await registry.close(false)
    const left = speaksMysql(kind)
      ? await runner.query("SHOW INDEX FROM person WHERE Index_type = 'FULLTEXT'")
      : await scoutObjects(options.dataSource)
    await runner.release()
    expect(left).toEqual([])
  })

  it("see a transaction's own rows", async () => {
    const { manager, Person, search } = await people(kind, TOMS)
    await manager.transaction(async (inner) => {
      await inner.insert(Person, { id: 9, name: 'Uncommitted' })
      expect(await search('uncommitted').inTransaction(inner).keys()).toEqual([9])
      expect(await idsOf(applySearch(inner.createQueryBuilder(Person, 'p'), 'uncommitted'))).toEqual([9])
    })
  })

  it('never fail a write, however long its words and its text', async () => {
    const { manager, Person, ids } = await people(
      kind,
      [],
      { fields: ['bio'] },
      { bio: { type: speaksMysql(kind) ? 'longtext' : 'text' } },
    )
    const many = Array.from({ length: 120_000 }, (_, n) => `word${n}`).join(' ')
    await manager.insert(Person, { id: 1, bio: `${'é'.repeat(5000)} first ${many}` })
    expect(await ids('é'.repeat(5000))).toEqual([1])
    // So many words make InnoDB flush its full-text cache, and a search at the end of a flush misses what was in it.
    if (speaksMysql(kind)) await expect.poll(() => ids('first'), { timeout: 60_000 }).toEqual([1])
    else expect(await ids('first')).toEqual([1])
  })

  it('are kept for a decorated class with a text key, whose rows are replaced', async () => {
    @Entity()
    @Searchable({ fields: ['title'] })
    class Page {
      @PrimaryColumn('varchar') slug: string
      @Column('varchar') title: string
    }
    const { manager, dataSource, start, warnings } = await openDatabase(kind, [Page])
    await insertMany(
      manager,
      Page,
      ['a', 'b', 'c'].map((slug) => ({ slug, title: `about ${slug}${slug}${slug}` })),
    )
    await (await start(ON_DATABASE)).import(Page)
    await dataSource.synchronize()
    await manager.delete(Page, 'a')
    if (kind === 'sqlite') await dataSource.query('VACUUM')
    await dataSource.query(
      kind === 'postgres' ? "UPDATE page SET title = 'new' WHERE slug = 'b'" : "REPLACE INTO page VALUES ('b', 'new')",
    )
    const scout = await start(ON_DATABASE)
    const found = await Promise.all(['aaa', 'bbb', 'ccc', 'new'].map((word) => scout.search(Page, word).keys()))
    expect([found, warnings]).toEqual([[[], [], ['c'], ['b']], []])
  })
})

it('has FTS5 fold every letter that it is trusted with as Scout does', async () => {
  const regular = new RegExp(`[${REGULAR}]`)
  const characters = Array.from({ length: 0x2100 }, (_, code) => String.fromCharCode(code)).filter((each) =>
    regular.test(each),
  )
  const { search } = await people(
    'sqlite',
    characters.map((each) => `q${each}q`),
  )
  for (const [place, each] of characters.entries()) {
    const words = /[\p{L}\p{N}]/u.test(each) ? fold(`q${each}q`) : 'q'
    expect(
      await search(words)
        .where('id', place + 1)
        .count(),
      each,
    ).toBe(1)
  }
})
