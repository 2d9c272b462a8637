import { Injectable, Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { getDataSourceToken, TypeOrmModule } from '@nestjs/typeorm'
import { TestDatabase } from '@typeorm-scout/test-servers'
import { Column, Entity, PrimaryColumn } from 'typeorm'
import { expect, it, onTestFinished, vi } from 'vitest'
import { external, QUIET } from '../../core/test/support/setup.js'
import { type Scout, Searchable } from '../../scout/src/index.js'
import {
  getScoutToken,
  getSearcherToken,
  InjectScout,
  InjectSearcher,
  ScoutModule,
  type Searcher,
} from '../../scout/src/nestjs.js'

@Entity()
@Searchable({ fields: ['title'] })
class Post {
  @PrimaryColumn('integer') id!: number
  @Column('text') title!: string
}

@Entity()
class Plain {
  @PrimaryColumn('integer') id!: number
}

async function typeOrm(name?: string, entities: unknown[] = [Post, Plain]) {
  const database = await TestDatabase.create('sqlite')
  onTestFinished(() => database.drop())
  return TypeOrmModule.forRoot({ ...database.options, name, entities, synchronize: true })
}

async function start(imports) {
  @Module({ imports })
  class AppModule {}
  const app = await NestFactory.createApplicationContext(AppModule, { logger: false, abortOnError: false })
  onTestFinished(() => app.close())
  return { app, manager: (name?: string) => app.get(getDataSourceToken(name)).manager }
}

it('injects a searcher and Scout into a feature module', async () => {
  @Injectable()
  class Posts {
    constructor(
      @InjectSearcher(Post) readonly searcher: Searcher<Post>,
      @InjectScout() readonly scout: Scout,
    ) {}
  }
  @Module({ imports: [ScoutModule.forFeature([Post])], providers: [Posts] })
  class PostsModule {}
  const { app, manager } = await start([await typeOrm(), ScoutModule.forRoot({ env: {} }), PostsModule])
  const { searcher, scout } = app.get(Posts)
  await manager().insert(Post, { id: 1, title: 'Star Trek' })
  expect(await searcher.search('star trke').get()).toEqual([{ id: 1, title: 'Star Trek' }])
  await searcher.unsearchable(1)
  expect(await searcher.verify()).toMatchObject({ missing: [1] })
  await searcher.searchable([1])
  expect(await scout.searchAcross('trek').counts()).toEqual({ Post: 1 })
  await searcher.flush()
  expect([await searcher.search().count(), (await searcher.import()).rows, await searcher.search().count()]).toEqual([
    0, 1, 1,
  ])
})

it('keeps a Scout for each named DataSource, with options from another provider', async () => {
  @Module({ providers: [{ provide: 'DRIVER', useValue: 'collection' }], exports: ['DRIVER'] })
  class SettingsModule {}
  const { app, manager } = await start([
    await typeOrm(),
    await typeOrm('archive'),
    ScoutModule.forRoot({ env: {} }),
    ScoutModule.forRootAsync({
      dataSource: 'archive',
      imports: [SettingsModule],
      inject: ['DRIVER'],
      useFactory: async (driver) => ({ driver, env: {} }),
    }),
    ScoutModule.forFeature([Post]),
    ScoutModule.forFeature([Post], 'archive'),
  ])
  await manager().insert(Post, { id: 1, title: 'new post' })
  await manager('archive').insert(Post, { id: 2, title: 'old post' })
  const of = async (name?: string) => [
    await app.get(getSearcherToken(Post, name)).search('post').keys(),
    (await app.get(getScoutToken(name)).status())[0].driver,
  ]
  expect([await of(), await of('archive')]).toEqual([
    [[1], 'index'],
    [[2], 'collection'],
  ])
})

it('shares one Scout between several DataSources', async () => {
  const { app } = await start([
    await typeOrm(),
    await typeOrm('other', [Plain]),
    ScoutModule.forRoot({ dataSource: ['default', 'other'], env: {} }),
  ])
  expect(app.get(getScoutToken('other'))).toBe(app.get(getScoutToken()))
})

it.each(['before', 'after'])(
  'indexes the last writes before the database closes, when imported %s TypeOrmModule',
  async (order) => {
    const { engine, options } = external()
    const modules = [ScoutModule.forRoot({ ...options, ...QUIET, env: {} }), await typeOrm()]
    const { app, manager } = await start(order === 'before' ? modules : modules.toReversed())
    const [scout, dataSource, upsert] = [
      app.get(getScoutToken()),
      app.get(getDataSourceToken()),
      engine.upsert.bind(engine),
    ]
    const openWhenIndexed = []
    vi.spyOn(engine, 'upsert').mockImplementation(async (...args) => {
      await new Promise((resolve) => setTimeout(resolve, 50))
      openWhenIndexed.push(dataSource.isInitialized)
      return upsert(...args)
    })
    await manager().insert(Post, { id: 1, title: 'last words' })
    await app.close()
    expect([openWhenIndexed, dataSource.isInitialized]).toEqual([[true], false])
    await expect(scout.search(Post).keys()).rejects.toMatchObject({ code: 'CLOSED' })
  },
)

it('stops the start with a message that names the fix', async () => {
  await expect(
    start([await typeOrm(), ScoutModule.forRoot({ ...QUIET, env: {} }), ScoutModule.forFeature([Plain])]),
  ).rejects.toThrow('@Searchable')
  await expect(start([ScoutModule.forFeature([Post])])).rejects.toThrow('ScoutModule.forRoot()')
  expect(() => ScoutModule.forRoot({ dataSource: {} })).toThrow('the name of a DataSource')
})
