import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import type { DataSource } from 'typeorm'
import type { Scout } from 'typeorm-scout'
import { searchHandler } from 'typeorm-scout/http'
import { City, Country } from './entities.js'

const file = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url))

export async function createApp(dataSource: DataSource, scout: Scout): Promise<Hono> {
  const search = searchHandler(scout)
    .expose('countries', Country, { fields: ['code', 'name', 'cities'] })
    .expose('cities', City, {
      fields: ['id', 'name', 'country', 'kind', 'population'],
      filters: ['name', 'country', 'kind', 'population'],
      order: (cities) => cities.orderByScore().orderByDesc('population'),
    })
  const { outputFiles } = await build({
    entryPoints: [file('browser/main.ts')],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  const [status] = await scout.status()

  const app = new Hono()
  // There is no login, so a page of another site must not reach this through a name of its own.
  app.use(async (c, next) =>
    ['127.0.0.1', 'localhost'].includes(new URL(c.req.url).hostname) ? next() : c.text('Open this as 127.0.0.1.', 403),
  )
  app.all('/search/*', (c) => search(c.req.raw))
  app.get('/', (c) => c.html(readFileSync(file('public/index.html'), 'utf8')))
  app.get('/style.css', (c) =>
    c.body(readFileSync(file('public/style.css'), 'utf8'), 200, { 'content-type': 'text/css' }),
  )
  app.get('/main.js', (c) => c.body(outputFiles[0]?.text ?? '', 200, { 'content-type': 'text/javascript' }))
  app.get('/api/engine', (c) => c.json({ driver: status?.driver }))
  app.patch('/api/cities/:id{[0-9]+}', bodyLimit({ maxSize: 4096 }), async (c) => {
    const { name, population }: Partial<City> = Object(await c.req.json().catch(() => undefined))
    const refuse = (message: string, code: 400 | 404): Response => c.json({ error: { message } }, code)
    if (typeof name !== 'string' || name.trim() === '' || name.length > 200)
      return refuse('Give a name of 1 to 200 characters.', 400)
    if (typeof population !== 'number' || !Number.isInteger(population) || population < 0 || population > 2e9)
      return refuse('Give the population as a whole number, from 0 to 2,000,000,000.', 400)
    // A plain TypeORM write, with no word to Scout.
    const { affected } = await dataSource.manager.update(City, Number(c.req.param('id')), {
      name: name.trim(),
      population,
    })
    return affected ? c.json({}) : refuse('There is no such city.', 404)
  })
  return app
}
