import { hasMeilisearch, startMeilisearch } from '@typeorm-scout/test-servers'
import { expect, it, onTestFinished } from 'vitest'
import { notesConfig, project } from './project.js'

it.runIf(hasMeilisearch())(
  "refuses another database's index, names the command, and takes it over when told to",
  async () => {
    const server = await startMeilisearch()
    onTestFinished(() => server.stop())
    const env = { SCOUT_DRIVER: 'meilisearch', MEILISEARCH_HOST: server.url, MEILISEARCH_KEY: server.key }
    const [first, second] = [await project(), await project()]
    for (const [id, app] of [first, second].entries()) {
      app.write({ 'scout.config.mjs': notesConfig(app.database, undefined, `env: ${JSON.stringify(env)}`) })
      await app.dataSource.query(`INSERT INTO notes VALUES (${id}, 'note', 0)`)
    }
    const refused = { code: 1, stderr: expect.stringContaining('run "scout take-over Note"') }
    expect((await first.scout('import')).code).toBe(0)
    expect(await second.scout('import')).toMatchObject(refused)
    expect((await second.scout('take-over')).stderr).toContain('pass --yes')
    expect(await second.json('take-over --yes')).toEqual([{ entity: 'Note', takenOver: true }])
    expect(await second.json('verify')).toMatchObject([{ rows: 1, missing: [], orphaned: [] }])
    expect(await first.scout('flush Note --yes')).toMatchObject(refused)
  },
)
