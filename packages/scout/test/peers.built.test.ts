import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import {
  databaseKinds,
  hasMeilisearch,
  hasPgvector,
  hasTypesense,
  serverUrl,
  startMeilisearch,
  startTypesense,
  TestDatabase,
} from '@typeorm-scout/test-servers'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { standIn } from '../../embeddings/test/stand-in.js'
import { startStandIn } from '../../engine-algolia/test/stand-in.js'
import { emptyProject, manifest, packBuild, root, run, SLOW } from './packed.js'

const scratch = mkdtempSync(join(tmpdir(), 'scout-peers-'))
afterAll(() => rmSync(scratch, { recursive: true, force: true }), SLOW)

function lowest(name: string): string {
  const [, major, minor = 0, patch = 0] = /(\d+)(?:\.(\d+))?(?:\.(\d+))?/.exec(manifest.peerDependencies[name])
  return `${major}.${minor}.${patch}`
}

describe('the lowest version of each peer', () => {
  const names =
    '@nestjs/common @nestjs/typeorm algoliasearch bullmq meilisearch mysql2 openai pg pgvector typeorm typesense'
  let folder = ''
  beforeAll(async () => {
    folder = await emptyProject(
      join(scratch, 'oldest'),
      await packBuild(scratch),
      ...names.split(' ').map((name) => `${name}@${lowest(name)}`),
      `@nestjs/core@${lowest('@nestjs/common')}`,
      '@opentelemetry/api@1.3.0',
    )
    copyFileSync(new URL('consumer/oldest.cjs', import.meta.url), join(folder, 'oldest.cjs'))
  }, SLOW)

  async function expectFound(kind, settings = {}) {
    const database = await TestDatabase.create(kind)
    onTestFinished(() => database.drop())
    const printed = await run(
      folder,
      process.execPath,
      'oldest.cjs',
      JSON.stringify({ database: database.options, ...settings }),
    )
    expect(printed).toBe('[{"id":1,"text":"comet"}]\n')
  }

  it.each(databaseKinds())('searches on %s', (kind) => expectFound(kind))

  for (const [driver, has, start] of [
    ['meilisearch', hasMeilisearch, startMeilisearch],
    ['typesense', hasTypesense, startTypesense],
  ]) {
    it.runIf(has())(`searches on ${driver}`, async () => {
      const { url, key, stop } = await start()
      onTestFinished(stop)
      const env = { MEILISEARCH_HOST: url, MEILISEARCH_KEY: key, TYPESENSE_HOST: url, TYPESENSE_API_KEY: key }
      await expectFound('sqlite', { env: { SCOUT_DRIVER: driver, ...env } })
    })
  }

  it('searches on the stand-in for Algolia', async () => {
    const server = await startStandIn('key')
    onTestFinished(() => server.stop())
    const hosts = [{ url: new URL(server.url).host, accept: 'readWrite', protocol: 'http' }]
    await expectFound('sqlite', { env: { SCOUT_DRIVER: 'algolia' }, algolia: ['STANDIN', 'key', { hosts }] })
  })

  it.runIf(hasPgvector())('embeds on the stand-in for OpenAI, and searches with pgvector', async () => {
    const { url, key } = await standIn()
    await expectFound('postgres', { embedding: 'openai', env: { OPENAI_BASE_URL: `${url}/v1`, OPENAI_API_KEY: key } })
  })

  it.runIf(serverUrl('redis'))('wakes a worker through BullMQ', async () => {
    const { hostname: host, port } = new URL(serverUrl('redis'))
    await expectFound('sqlite', { redis: { host, port: Number(port) } })
  })

  it("of Elasticsearch's client is the one that SCOUT_TEST_OLDER runs", () => {
    const { devDependencies } = JSON.parse(readFileSync(join(root, 'packages/test-servers/package.json'), 'utf8'))
    expect(devDependencies['elasticsearch-8']).toBe(`npm:@elastic/elasticsearch@${lowest('@elastic/elasticsearch')}`)
  })
})
