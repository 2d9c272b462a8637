import { DataSource } from 'typeorm'
import { type Builder, createScout } from 'typeorm-scout'
import { openaiEmbedding } from 'typeorm-scout/embeddings'
import { ANSWERS, Answer } from './answers.js'

const embedding = process.env.OPENAI_API_KEY?.trim()
  ? openaiEmbedding({ dimensions: 256 })
  : (await import('./local-model.js')).localModel
const dataSource = await new DataSource({
  type: 'better-sqlite3',
  database: ':memory:',
  entities: [Answer],
  synchronize: true,
}).initialize()
await dataSource.manager.insert(Answer, ANSWERS)

const scout = await createScout({ dataSource, driver: 'index', embeddings: { answers: embedding } })
await scout.import(Answer)
console.log(`Embedded ${ANSWERS.length} help pages with ${embedding.model}.`)

const text = process.argv.slice(2).join(' ')
if (text) {
  await show(`By words: "${text}"`, scout.search(Answer, text))
  await show(`By meaning: "${text}"`, scout.search(Answer, text).semantic())
  await show(`By both: "${text}"`, scout.search(Answer, text).hybrid())
} else {
  await show('By words: "I want my money back"', scout.search(Answer, 'I want my money back'))
  await show('By meaning: "I want my money back"', scout.search(Answer, 'I want my money back').semantic())
  await show(
    'Filtered: "stop the spam", about accounts',
    scout.search(Answer, 'stop the spam').semantic().where('topic', 'account'),
  )
  await show('By both: "E42"', scout.search(Answer, 'E42').hybrid())
  await show('Similar to "Delivery times"', scout.search(Answer).similarTo(2))
  console.log('\nTry your own: npm run semantic -- "my jumper got smaller in the laundry"')
}
await scout.close()
await dataSource.destroy()

async function show(title: string, search: Builder<Answer>): Promise<void> {
  const hits = await search.take(3).hits()
  console.log(`\n${title}${hits.length === 0 ? '\n  Nothing.' : ''}`)
  for (const [place, { entity, distance }] of hits.entries())
    console.log(`  ${place + 1}. ${entity.title}${distance === undefined ? '' : ` (distance ${distance.toFixed(2)})`}`)
}
