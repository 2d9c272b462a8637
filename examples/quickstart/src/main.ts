import { fileURLToPath } from 'node:url'
import { styleText } from 'node:util'
import { DataSource } from 'typeorm'
import { type Builder, createScout } from 'typeorm-scout'
import { City } from './city.js'
import { seed, withBar } from './seed.js'

const database = process.env.QUICKSTART_DATABASE ?? fileURLToPath(new URL('../.cache/cities.db', import.meta.url))
const dataSource = await new DataSource({
  type: 'better-sqlite3',
  database,
  enableWAL: true,
  entities: [City],
  synchronize: true,
}).initialize()
if (!(await dataSource.manager.exists(City))) await seed(dataSource)

const scout = await createScout({ dataSource })
const [status] = await scout.status()
if (status?.state !== 'ready') {
  await withBar('Indexing', (update) => scout.import(City, { onProgress: ({ done, total }) => update(done, total) }))
}

const text = process.argv.slice(2).join(' ')
if (text) {
  await show(JSON.stringify(text), scout.search(City, text), 10)
} else {
  await show('The largest first: "lond"', scout.search(City, 'lond'))
  await show('A typo in half a word: "san fransis"', scout.search(City, 'san fransis'))
  await show('No space, and a word too many: "newyork hotels"', scout.search(City, 'newyork hotels'))
  await show('No accents, and half a word: "sao pau"', scout.search(City, 'sao pau'))
  await show(
    'Filtered and sorted: "springfeld" in the US, with 50,000 people or more',
    scout.search(City, 'springfeld').where('country', 'US').where('population', '>=', 50_000).orderByDesc('population'),
  )
  await show(
    'Near a point: "saint" within 15 km of Paris',
    scout.search(City, 'saint').whereNear('location', { lat: 48.8566, lng: 2.3522 }, 15_000),
  )
  await show('With facets: "victoria"', scout.search(City, 'victoria').facets('country', { limit: 5 }))
  console.log('\nTry your own: npm start -- "kopenhagen denmark"')
}
await scout.close()
await dataSource.destroy()

async function show(title: string, search: Builder<City>, perPage = 5): Promise<void> {
  const started = performance.now()
  const { hits, total, facets, partialMatch } = await search.highlight().paginate({ perPage })
  const time = (performance.now() - started).toFixed(1)
  console.log(`\n${title}\n${total.toLocaleString('en-US')} ${total === 1 ? 'match' : 'matches'} in ${time} ms`)
  if (partialMatch?.missingWords.length) console.log(`     Not found: ${partialMatch.missingWords.join(', ')}`)
  for (const [place, { entity, highlights }] of hits.entries()) {
    const people = entity.population.toLocaleString('en-US')
    console.log(
      `${String(place + 1).padStart(3)}. ${plain(highlights.name)}, ${plain(highlights.countryName)} (${people} people)`,
    )
  }
  if (facets.country)
    console.log(`     By country: ${facets.country.map(({ value, count }) => `${value} ${count}`).join(', ')}`)
}

/** Highlights are HTML. A terminal gets colour instead, and anything else square brackets. */
function plain(html = ''): string {
  const characters: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" }
  return html
    .replace(/<mark>(.*?)<\/mark>/g, (_, word: string) =>
      process.stdout.isTTY ? styleText(['bold', 'yellow'], word) : `[${word}]`,
    )
    .replace(/&(amp|lt|gt|quot|#39);/g, (entity, name: string) => characters[name] ?? entity)
}
