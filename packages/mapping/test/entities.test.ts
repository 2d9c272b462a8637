import { databaseKinds } from '@typeorm-scout/test-servers'
import {
  ChildEntity,
  Column,
  DefaultNamingStrategy,
  Entity,
  EntitySchema,
  JoinColumn,
  ManyToOne,
  OneToOne,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  TableInheritance,
  ViewColumn,
  ViewEntity,
} from 'typeorm'
import { describe, expect, it } from 'vitest'
import { registerSearchable, Searchable, SearchableEntity } from '../../core/src/index.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { openDatabase, setup } from '../../core/test/support/setup.js'

@Entity('teams')
class Team {
  @PrimaryGeneratedColumn() id!: number
  @Column('varchar') name!: string
}

describe.each(databaseKinds())('entities on %s', (kind) => {
  it('finds the fields of a bare @Searchable(), and leaves secrets out', async () => {
    @Entity('members')
    @Searchable()
    class Member {
      @PrimaryGeneratedColumn() id!: number
      @Column('varchar') first_name!: string
      @Column('varchar') bio!: string
      @Column('varchar', { default: 'internal' }) remark!: string
      @Column('varchar', { default: 'hunter' }) passwordHash!: string
      @Column('varchar', { default: 'hidden', select: false }) summary!: string
      @Column('int', { default: 1234 }) pin!: number
      @Column('int') age!: number
      @Column('boolean', { default: false }) admin!: boolean
      @Column('simple-enum', { enum: ['free', 'paid'], default: 'free' }) plan!: string
      @Column('date', { nullable: true }) joined!: string | null
      @ManyToOne(() => Team) team!: Team | null
    }
    const { scout, manager } = await setup(kind, [Member, Team])
    await manager.save(Team, { name: 'Core' })
    await manager.save(Member, [
      { first_name: 'Bob', bio: 'Knows Ada well', age: 50, joined: '2020-02-29' },
      { first_name: 'Ada Mary', bio: 'Counts', age: 36, admin: true, plan: 'paid', team: { id: 1 } },
    ])
    const all = scout.search(Member)
    expect(await scout.search(Member, 'ada').keys()).toEqual([2, 1])
    for (const text of ['hunter', 'hidden', 'internal']) expect(await scout.search(Member, text).count()).toBe(0)
    expect(await all.where('admin', true).where('plan', 'paid').where('team.id', 1).keys()).toEqual([2])
    expect(await all.whereNull('team.id').where('joined', '2020-02-29').keys()).toEqual([1])
    expect(await all.orderBy('age').keys()).toEqual([2, 1])
    expect((await all.facets('joined', 'team.id').paginate()).facets).toEqual({
      joined: [{ value: '2020-02-29', count: 1 }],
      'team.id': [{ value: 1, count: 1 }],
    })
    expect(() => all.where('pin', 1234)).toThrow(/Cannot filter Member by "pin"/)
  })

  it('takes a bare definition from toSearchableArray, even while the table is empty', async () => {
    @Entity('books')
    @Searchable({ relations: ['team'] })
    class Book {
      @PrimaryGeneratedColumn() id!: number
      @Column('varchar') title!: string
      @Column('varchar') description!: string
      @Column('decimal', { precision: 6, scale: 2 }) price!: string
      @ManyToOne(() => Team) team!: Team
      async toSearchableArray() {
        return {
          heading: this.title,
          letters: this.title.length,
          price: this.price,
          by: { team: this.team.name },
          apiToken: 'tkn',
        }
      }
    }
    const { scout, manager } = await setup(kind, [Book, Team])
    const team = await manager.save(Team, { name: 'Penguin' })
    await manager.save(Book, [
      { title: 'Dune', description: 'sand', price: '9.50', team },
      { title: 'Solaris', description: 'ocean', price: '10.00', team },
    ])
    expect(await scout.search(Book, 'penguin dune').keys()).toEqual([1])
    expect(await scout.search(Book).where('letters', '>', 4).where('price', '>', 9.9).keys()).toEqual([2])
    for (const text of ['sand', 'tkn']) expect(await scout.search(Book, text).count()).toBe(0)
    const [hit] = await scout.search(Book, 'penguin dune').highlight().hits()
    expect(hit.highlights).toEqual({ heading: '<mark>Dune</mark>', 'by.team': '<mark>Penguin</mark>' })
    expect(hit.entity.team).toBeUndefined()
  })

  it('searches the keys of a document that a made-up row leaves empty', async () => {
    const toSearchableArray = ({ extra }) => ({ colour: extra.colour, sizes: extra.sizes ?? [], accesstoken: 'tkn' })
    const Note = noteSchema({ toSearchableArray }, { extra: { type: 'simple-json' } })
    const { scout, manager } = await setup(kind, [Note])
    await manager.insert(Note, { id: 1, text: '', extra: { colour: 'teal', sizes: ['huge'] } })
    expect([await scout.search(Note, 'teal huge').count(), await scout.search(Note, 'tkn').count()]).toEqual([1, 0])
  })

  it.runIf(kind !== 'postgres')('filters a tinyint by a boolean', async () => {
    const Note = noteSchema({}, { done: { type: 'tinyint' } })
    const { scout, manager } = await setup(kind, [Note])
    await manager.insert(Note, [
      { id: 1, text: '', done: false },
      { id: 2, text: '', done: true },
    ])
    expect(await scout.search(Note).where('done', true).keys()).toEqual([2])
  })

  it('follows embedded columns, getters, JSON paths, a naming strategy and a table prefix', async () => {
    class Snake extends DefaultNamingStrategy {
      override columnName(property, custom, prefixes) {
        return [...prefixes, custom || property].join('_').replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
      }
    }
    class Address {
      @Column('varchar') cityName!: string
      @Column('int') zipCode!: number
    }
    class Place {
      @Column('float') lat!: number
      @Column('float') lng!: number
    }
    @Entity('order')
    @Searchable({
      fields: ['homeAddress.cityName', 'fullName', 'extra.colour', 'notes'],
      filterable: ['homeAddress.zipCode', 'extra.size', 'place'],
      sortable: ['fullName'],
      types: { 'extra.size': 'number', place: 'geo' },
    })
    class Order {
      @PrimaryGeneratedColumn() orderId!: number
      @Column('varchar') firstName!: string
      @Column('varchar', { select: false }) notes!: string
      @Column(() => Address) homeAddress!: Address
      @Column(() => Place) place!: Place
      @Column('simple-json') extra!: { colour: string; size: number }
      get fullName() {
        return `Dr ${this.firstName}`
      }
    }
    const { scout, manager } = await setup(kind, [Order], {}, { namingStrategy: new Snake(), entityPrefix: 'app_' })
    await manager.save(Order, [
      {
        firstName: 'Zoe',
        notes: 'fragile',
        homeAddress: { cityName: 'Oslo', zipCode: 150 },
        place: { lat: 60, lng: 10 },
        extra: { colour: 'teal', size: 10 },
      },
      {
        firstName: 'Al',
        notes: '',
        homeAddress: { cityName: 'Rome', zipCode: 184 },
        place: { lat: 42, lng: 12 },
        extra: { colour: 'teal', size: 9 },
      },
    ])
    const [found] = await scout.search(Order, 'dr zoe oslo teal fragile').get()
    expect([found.orderId, found.notes]).toEqual([1, undefined])
    expect(await scout.search(Order).where('homeAddress.zipCode', 184).where('extra.size', '<', 10).keys()).toEqual([2])
    expect(await scout.search(Order).whereNear('place', { lat: 60, lng: 10.1 }, 10_000).keys()).toEqual([1])
    const sorted = await scout.search(Order, 'teal').orderBy('fullName').toQueryBuilder()
    expect((await sorted.take(1).getMany()).map((order) => order.firstName)).toEqual(['Al'])
  })

  it('filters through a transformer as TypeORM does, and searches what the entity holds', async () => {
    class Money {
      constructor(readonly cents: number) {}
    }
    const reversed = (text) => text && [...text].reverse().join('')
    @Entity('products')
    @Searchable({ fields: ['name'], filterable: ['name', 'price', 'onSale'], sortable: ['price'] })
    class Product {
      @PrimaryColumn('int', { transformer: { to: (id) => Number(id.slice(2)), from: (id) => `p-${id}` } }) id!: string
      @Column('varchar', { transformer: { to: reversed, from: reversed } }) name!: string
      @Column('int', { transformer: { to: (money) => money.cents, from: (cents) => new Money(cents) } }) price!: Money
      @Column('varchar', { transformer: { to: (on) => (on ? 'Y' : 'N'), from: (flag) => flag === 'Y' } })
      onSale!: boolean
    }
    const { scout, manager } = await setup(kind, [Product])
    await manager.insert(Product, [
      { id: 'p-10', name: 'kettle', price: new Money(900), onSale: true },
      { id: 'p-9', name: 'toaster', price: new Money(1000), onSale: false },
    ])
    expect(
      await scout.search(Product, 'kettle').where('name', 'kettle').where('onSale', true).where('id', 'p-10').keys(),
    ).toEqual(['p-10'])
    expect(await scout.search(Product).keys()).toEqual(['p-9', 'p-10'])
    const page = await scout.search(Product).where('price', '>', new Money(950)).facets('onSale', 'price').paginate()
    expect(page.facets).toEqual({ onSale: [{ value: false, count: 1 }], price: [{ value: new Money(1000), count: 1 }] })
  })

  it('gives each subclass of an abstract base its own index, with merged options', async () => {
    @Searchable({
      fields: ['title'],
      filterable: ['year'],
      scopes: { recent: (search) => search.where('year', '>', 2000) },
    })
    abstract class Work {
      @PrimaryGeneratedColumn() id!: number
      @Column('varchar') title!: string
      @Column('int') year!: number
    }
    @Entity('films')
    class Film extends Work {}
    @Entity('songs')
    @Searchable({ fields: ['title', 'lyrics'] })
    class Song extends Work {
      @Column('varchar') lyrics!: string
      static searchableAs() {
        return 'music'
      }
    }
    const { scout, manager } = await setup(kind, [Film, Song], { prefix: 'test_' })
    await manager.save(Film, { title: 'Blue', year: 1993 })
    await manager.save(Song, [
      { title: 'Red', year: 1990, lyrics: 'blue' },
      { title: 'Green', year: 2012, lyrics: 'blue' },
    ])
    expect(await scout.search(Film, 'blue').where('year', 1993).keys()).toEqual([1])
    expect(await scout.search(Song, 'blue').scope('recent').keys()).toEqual([2])
    expect((await scout.status()).map(({ index }) => index).sort()).toEqual(['test_films', 'test_music'])
  })

  it('shares one index among the subclasses in one table, unless one has its own definition', async () => {
    @Entity('content')
    @TableInheritance({ column: { type: String, name: 'type' } })
    @Searchable({ fields: ['title'] })
    class Content {
      @PrimaryGeneratedColumn() id!: number
      @Column('varchar') title!: string
    }
    @ChildEntity()
    class Photo extends Content {}
    @ChildEntity()
    class Portrait extends Photo {}
    @ChildEntity()
    @Searchable({ fields: ['title', 'answer'] })
    class Question extends Content {
      @Column('varchar', { nullable: true }) answer!: string
    }
    const { scout, manager } = await setup(kind, [Content, Photo, Portrait, Question])
    await manager.save(manager.create(Photo, { title: 'sun' }))
    await manager.save(manager.create(Portrait, { title: 'sun' }))
    const question = await manager.save(manager.create(Question, { title: 'sun', answer: 'star' }))
    expect((await scout.search(Content, 'sun').get()).map((each) => each.constructor)).toEqual([
      Photo,
      Portrait,
      Question,
    ])
    expect((await scout.search(Photo, 'sun').where('id', 3).orWhere('id', '<', 3).paginate()).total).toBe(2)
    expect(await scout.search(Portrait, 'sun').keys()).toEqual([2])
    expect(await scout.search(Question, 'sun').keys()).toEqual([3])
    expect([await scout.search(Question, 'star').count(), await scout.search(Content, 'star').count()]).toEqual([1, 0])
    await scout.unsearchable(question)
    expect([await scout.search(Question).count(), await scout.search(Content).count()]).toEqual([0, 2])
  })

  it('reads lazy and eager relations, and a key that is a foreign key', async () => {
    @Entity('profiles')
    @Searchable({ fields: ['team.name', 'motto'] })
    class Profile {
      @PrimaryColumn('int') teamId!: number
      @OneToOne(() => Team, { lazy: true }) @JoinColumn({ name: 'teamId' }) team!: Promise<Team>
      @ManyToOne(() => Team, { eager: true }) rival!: Team
      @Column('varchar') motto!: string
      shouldBeSearchable() {
        return this.rival?.name !== 'Banned'
      }
    }
    const { scout, manager } = await setup(kind, [Profile, Team])
    await manager.save(Team, [{ name: 'Lions' }, { name: 'Tigers' }])
    await manager.insert(Profile, { teamId: 1, motto: 'roar', rival: { id: 2 } })
    expect((await scout.search(Profile, 'lions roar').first())?.rival.name).toBe('Tigers')
    await manager.update(Team, 2, { name: 'Banned' })
    expect(await scout.search(Profile).count()).toBe(0)
  })

  it('takes binary, date and enum keys', async () => {
    const binary = {
      sqlite: { type: 'blob' },
      postgres: { type: 'bytea' },
      mariadb: { type: 'varbinary', length: 16 },
      mysql: { type: 'varbinary', length: 16 },
    }[kind]
    const Reading = new EntitySchema({
      name: 'Reading',
      columns: {
        device: { ...binary, primary: true },
        day: { type: 'date', primary: true },
        shift: { type: 'simple-enum', enum: ['night', 'day'], primary: true },
        text: { type: String },
      },
    })
    registerSearchable(Reading, { fields: ['text'] })
    const { scout, manager } = await setup(kind, [Reading])
    const keys = ['day', 'night'].map((shift) => ({ device: Buffer.from([0, 255, 39]), day: '2024-02-29', shift }))
    await manager.insert(
      Reading,
      keys.map((key) => ({ ...key, text: 'warm' })),
    )
    expect(await scout.search(Reading, 'warm').keys()).toEqual(keys)
    expect(await scout.import(Reading, { fresh: true, chunkSize: 1 })).toMatchObject({ rows: 2 })
    expect(await (await scout.search(Reading, 'warm').toQueryBuilder()).getMany()).toMatchObject(keys)
    await manager.query("DELETE FROM reading WHERE shift = 'day'")
    expect(await scout.search(Reading).where('device', keys[0].device).get()).toMatchObject([keys[1]])
  })

  it.runIf(kind !== 'sqlite')('keeps bigints past 2^53 apart', async () => {
    const Big = new EntitySchema({
      name: 'Big',
      columns: { id: { type: 'bigint', primary: true }, text: { type: String } },
    })
    registerSearchable(Big, { fields: ['text'] })
    const { scout, manager } = await setup(kind, [Big])
    const ids = ['9223372036854775805', '9223372036854775806', '9223372036854775807']
    await manager.insert(
      Big,
      ids.map((id) => ({ id, text: 'big' })),
    )
    await scout.import(Big, { fresh: true, chunkSize: 1 })
    expect(await scout.search(Big, 'big').keys()).toEqual(ids)
    expect(await scout.search(Big).where('id', ids[1]).get()).toEqual([{ id: ids[1], text: 'big' }])
    expect(await (await scout.search(Big).where('id', '>', ids[1]).toQueryBuilder()).getMany()).toEqual([
      { id: ids[2], text: 'big' },
    ])
  })

  it('runs the hooks of an EntitySchema, which are options', async () => {
    const Note = noteSchema({
      fields: ['shout'],
      filterable: ['stars'],
      searchableAs: 'jottings',
      toSearchableArray: (note) => ({ shout: `${note.text} loudly` }),
      shouldBeSearchable: async (note) => note.stars >= 0,
      searchIndexShouldBeUpdated: (note) => note.stars !== 5,
    })
    const { scout, manager } = await setup(kind, [Note])
    await manager.insert(Note, [
      { id: 1, text: 'first', stars: 1 },
      { id: 2, text: 'hidden', stars: -1 },
    ])
    expect(await scout.search(Note, 'loudly').where('stars', 1).keys()).toEqual([1])
    expect(await scout.search(Note).count()).toBe(1)
    await manager.update(Note, 1, { text: 'second', stars: 5 })
    expect(await scout.search(Note, 'first').keys()).toEqual([1])
    await scout.searchable(Note, 1)
    expect(await scout.search(Note, 'second').keys()).toEqual([1])
    expect((await scout.status())[0].index).toBe('jottings')
  })
})

describe.runIf(databaseKinds().includes('postgres'))('entities on postgres alone', () => {
  it('indexes array columns and points in another schema', async () => {
    const Shop = new EntitySchema({
      name: 'Shop',
      schema: 'Sales',
      columns: {
        id: { type: 'uuid', primary: true, generated: 'uuid' },
        labels: { type: 'text', array: true },
        sizes: { type: 'int', array: true },
        spot: { type: 'point' },
      },
    })
    registerSearchable(Shop, { fields: ['labels'], filterable: ['sizes', 'spot'] })
    const { dataSource, manager, start } = await openDatabase('postgres', [Shop], { synchronize: false })
    await manager.query('CREATE SCHEMA "Sales"')
    await dataSource.synchronize()
    const scout = await start()
    const { id } = await manager.save(Shop, { labels: ['fresh, local', 'fish'], sizes: [1, 9], spot: '(10,60)' })
    const search = scout.search(Shop, 'local fish').whereNear('spot', { lat: 60, lng: 10 }, 1)
    expect(await search.where('sizes', 9).where('id', id.toUpperCase()).keys()).toEqual([id])
    expect(await search.whereBetween('sizes', [2, 8]).count()).toBe(0)
  })
})

describe('several DataSources', () => {
  it('keeps the entities of each in its own database', async () => {
    @Entity('people')
    @Searchable()
    class Person extends SearchableEntity {
      @PrimaryGeneratedColumn() id!: number
      @Column('varchar') name!: string
    }
    expect(() => Person.search('x')).toThrow(/needs an open Scout/)
    const Note = noteSchema()
    const first = await openDatabase('sqlite', [Note])
    const second = await openDatabase(databaseKinds().at(-1), [Person])
    const scout = await second.start({ dataSource: [first.dataSource, second.dataSource] })
    await first.manager.insert(Note, { id: 7, text: 'Grace' })
    await Person.create({ name: 'Grace' }).save()
    expect(await scout.search(Note, 'grace').keys()).toEqual([7])
    expect(await Person.search('grace').first()).toBeInstanceOf(Person)
  })

  it('needs a Scout each where they have the same entity', async () => {
    const Note = noteSchema()
    const [one, two] = [await setup('sqlite', [Note]), await setup('sqlite', [Note])]
    await one.manager.insert(Note, { id: 1, text: 'mine' })
    expect([await one.scout.search(Note).count(), await two.scout.search(Note).count()]).toEqual([1, 0])
    const both = await two.start({ dataSource: [one.dataSource, two.dataSource] })
    expect(() => both.search(Note)).toThrow('Note is in more than one')
  })
})

describe('a wrong definition', () => {
  const failure = async (...entities) => (await openDatabase('sqlite', entities)).start()
  const throwing = () => {
    throw new Error('no author')
  }

  it.each([
    [{ fields: ['txet'] }, /no field "txet". Did you mean "text"\?/],
    [{ fields: { text: 0 } }, /the weight of "text" is 0. Give a number above 0/],
    [{ fields: 'text' }, /"fields" is "text". Give a list/],
    [{ fields: ['text'], filterable: ['star'] }, /Did you mean "stars"\?/],
    [{ fields: ['text'], filterable: 'stars' }, /"filterable" is "stars". Give a list of names/],
    [{ language: 'klingon' }, /no language "klingon".*Languages: ar, /],
    [{ relations: ['author'] }, /Note has no relation "author"/],
    [{ fields: ['text'], filterable: ['stars'], types: { stars: 'int' } }, /cannot have the type "int"/],
    [{ fields: ['text'], sortable: ['text'], types: { text: 'text[]' } }, /"text" is a list, which has no order/],
    [{ searchableAs: 'a b' }, /"a b" cannot name an index/],
    [{ fields: ['text'], toSearchableArray: () => ({ texts: 'x' }) }, /does not return "text".*Did you mean "texts"/],
    [{ toSearchableArray: throwing }, /made-up row, and it threw: no author. List them in "fields"/],
    [{ fields: [], filterable: ['x'], toSearchableArray: () => ({ x: null }) }, /the type of "x" is not known/],
  ])('%j is refused at start, with the fix', async (options, message) => {
    await expect(failure(noteSchema(options))).rejects.toMatchObject({
      code: 'INVALID_DEFINITION',
      message: expect.stringMatching(message),
    })
  })

  it('refuses a misspelt option at once', () => {
    expect(() => noteSchema({ filtrable: [] })).toThrow('Did you mean "filterable"?')
  })

  it('refuses two entities with one index name', async () => {
    const Other = new EntitySchema({ name: 'Other', columns: { id: { type: Number, primary: true } } })
    registerSearchable(Other, { searchableAs: 'notes' })
    await expect(failure(noteSchema(), Other)).rejects.toThrow('has the index name "notes" already')
  })

  it('refuses a key that has no exact text', async () => {
    await expect(failure(noteSchema(undefined, { id: { type: Date, primary: true } }))).rejects.toThrow(
      'Use an integer, bigint, UUID',
    )
  })

  it('points a view to the collection driver', async () => {
    @ViewEntity({ expression: "SELECT 1 AS id, 'seen' AS name" })
    @Searchable()
    class Report {
      @ViewColumn() @PrimaryColumn('int') id!: number
      @Column('varchar') name!: string
    }
    const { start } = await openDatabase('sqlite', [Report])
    await expect(start()).rejects.toThrow(
      "Report is a view, so no trigger can report its changes. Give the entity driver: 'collection'",
    )
    expect(await (await start({ driver: 'collection' })).search(Report, 'seen').count()).toBe(1)
  })
})
