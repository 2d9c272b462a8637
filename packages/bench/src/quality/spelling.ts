import { TestDatabase } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { createScout, type Driver, registerSearchable } from 'typeorm-scout'
import { linesOf } from './ranking.js'

interface Word {
  id: number
  text: string
}

const Word = new EntitySchema<Word>({
  name: 'word',
  columns: { id: { type: Number, primary: true }, text: { type: String } },
})
registerSearchable(Word, { fields: ['text'] })

/** With a file's corrections as the rows, the share of its misspellings that find their own first. The default is the index engine. */
export async function spellingQuality(file: string, driver?: Driver): Promise<{ pairs: number; share: number }> {
  const pairs = linesOf(file).map((line) => line.split('\t').map((word) => word.trim()))
  const words = [...new Set(pairs.map(([, meant = '']) => meant))].map((text, id) => ({ id, text }))
  const database = await TestDatabase.create('sqlite')
  const dataSource = await database.open({ entities: [Word] })
  for (let start = 0; start < words.length; start += 500)
    await dataSource.manager.insert(Word, words.slice(start, start + 500))
  const scout = await createScout({ dataSource, env: {}, ...(driver && { driver: 'peer', drivers: { peer: driver } }) })
  try {
    await scout.import(Word)
    let right = 0
    for (const [typed, meant] of pairs) {
      const [first = -1] = await scout.search(Word, typed).take(1).keys()
      if (words[first]?.text === meant) right++
    }
    return { pairs: pairs.length, share: right / pairs.length }
  } finally {
    await scout.close()
    await database.drop()
  }
}
