import { EntitySchema } from 'typeorm'
import { type Driver, registerSearchable } from 'typeorm-scout'
import { withImported } from '../setup.js'
import { linesOf } from './ranking.js'

const Word = new EntitySchema<{ id: number; text: string }>({
  name: 'word',
  columns: { id: { type: Number, primary: true }, text: { type: String } },
})
registerSearchable(Word, { fields: ['text'] })

/** With a file's corrections as the rows, the share of its misspellings that find their own first. The default is the index engine. */
export async function spellingQuality(file: string, driver?: Driver): Promise<{ pairs: number; share: number }> {
  const pairs = linesOf(file).map((line) => line.split('\t').map((word) => word.trim()))
  const words = [...new Set(pairs.map(([, meant = '']) => meant))].map((text, id) => ({ id, text }))
  return withImported({ entity: Word, rows: words, driver }, async (scout) => {
    let right = 0
    for (const [typed, meant] of pairs) {
      const [first = -1] = await scout.search(Word, typed).take(1).keys()
      if (words[first]?.text === meant) right++
    }
    return { pairs: pairs.length, share: right / pairs.length }
  })
}
