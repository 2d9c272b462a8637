import { wordsOf } from '@typeorm-scout/text'
import type { Binding } from './site.js'

/** The words of each of the first searchable rows, to make realistic queries from. */
export async function sampleWords({ rows }: Binding, limit: number): Promise<string[][]> {
  const { documents } = await rows.documents((await rows.page(undefined, limit)).rows)
  return documents.map(({ text }) => Object.values(text).flat().flatMap(wordsOf)).filter((words) => words.length > 0)
}
