import { Module } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { HealthCheckService, TerminusModule } from '@nestjs/terminus'
import { EngineError } from '@typeorm-scout/contract'
import { expect, it, onTestFinished, vi } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { external, openDatabase, QUIET } from '../../core/test/support/setup.js'
import { getScoutToken } from '../../nestjs/src/index.js'
import { ScoutHealthIndicator } from '../src/index.js'

async function application({ rows = [], scoutOptions = {}, Note = noteSchema() } = {}) {
  const context = await openDatabase('sqlite', [Note])
  await context.manager.save(Note, rows)
  const { engine, options } = external()
  const scout = await context.start({ ...QUIET, ...options, ...scoutOptions })
  @Module({
    imports: [TerminusModule.forRoot({ logger: false })],
    providers: [{ provide: getScoutToken(), useValue: scout }, ScoutHealthIndicator],
  })
  class AppModule {}
  const app = await NestFactory.createApplicationContext(AppModule, { logger: false, abortOnError: false })
  onTestFinished(() => app.close())
  const check = (limits = {}) =>
    app
      .get(HealthCheckService)
      .check([() => app.get(ScoutHealthIndicator).isHealthy('search', { timeout: 60_000, ...limits })])
      .catch((error) => (error.getStatus?.() === 503 ? error.getResponse() : Promise.reject(error)))
  return {
    ...context,
    Note,
    engine,
    scout,
    check,
    problem: async (limits) => (await check(limits)).error.search?.message,
  }
}

it('is down until the index is imported, and counts no table', async () => {
  const { scout, Note, check, problem, dataSource } = await application({ rows: [{ id: 1, text: 'old' }] })
  expect(await problem()).toMatch(/needs an import\.$/)
  await scout.import(Note)
  const logged = vi.spyOn(dataSource.logger, 'logQuery')
  expect(await check()).toMatchObject({
    status: 'ok',
    info: {
      search: { status: 'up', indexes: [{ driver: 'memory', state: 'ready', backlog: 0, lagMs: 0, failed: 0 }] },
    },
  })
  expect(logged.mock.calls.filter(([sql]) => /FROM "notes?"/i.test(sql))).toEqual([])
})

it('is down while a change has waited too long', async () => {
  const { scout, manager, Note, problem } = await application({ scoutOptions: { queue: true } })
  await manager.insert(Note, { id: 1, text: 'new' })
  await expect.poll(() => problem({ maxLagMs: 1 }), { timeout: 5000 }).toMatch(/has waited \d+ ms/)
  expect(await problem()).toBeUndefined()
  await scout.sync()
  expect(await problem({ maxLagMs: 1 })).toBeUndefined()
})

it('is down for rows that were set aside, only if asked', async () => {
  const Note = noteSchema({ shouldBeSearchable: () => Promise.reject(new Error('no')) })
  const { scout, manager, problem, expectErrors } = await application({ Note })
  expectErrors()
  await manager.insert(Note, { id: 1, text: 'new' })
  await scout.sync().catch(() => undefined)
  expect([await problem(), await problem({ maxFailed: 0 })]).toEqual([undefined, expect.stringMatching(/aside: 1/)])
})

it("is down when the engine fails or hangs, and keeps the engine's address to itself", async () => {
  const { scout, engine, check, problem } = await application()
  const search = vi.spyOn(engine, 'search').mockRejectedValue(new EngineError('No answer from 10.0.0.7'))
  expect(await problem()).toMatch(/"memory" engine of \w+ does not answer/)
  expect(JSON.stringify(await check())).not.toContain('10.0.0.7')
  search.mockReturnValue(new Promise(() => undefined))
  expect(await problem({ timeout: 50 })).toBe('Search did not answer within 50 ms.')
  expect(await scout.health({ timeout: 50 })).toMatchObject([{ state: 'unreachable', backlog: 0 }])
})

it('is down once Scout has been closed', async () => {
  const { scout, problem } = await application()
  await scout.close()
  expect(await problem()).toBe('Scout cannot read the state of its indexes (CLOSED).')
})

it('refuses an option that it does not have', async () => {
  await expect((await application()).check({ maxLag: 1 })).rejects.toThrow(/Did you mean "maxLagMs"/)
})
