import { setImmediate as nextTurnOfLoop, setTimeout as sleep } from 'node:timers/promises'
import type { EntityManager } from 'typeorm'
import { childInput } from '../child.js'
import { seeded, word } from '../random.js'
import { connect } from './flaky-scout.js'
import { Author, Comment, Post, type ProcessInput, SIZE, Tag } from './model.js'
import { countFailure, noOutcomes } from './outcomes.js'

const input = childInput<ProcessInput & { inline: boolean }>()
const { dataSource, startScout } = await connect(input)
await startScout(!input.inline)
const below = seeded(input.seed)
const text = (): string => `${word(below(SIZE.words))} ${word(below(SIZE.words))}`
const post = (): number => 1 + below(SIZE.posts)
const ref = (count: number): { id: number } => ({ id: 1 + below(count) })

class Undo extends Error {}

const WRITES: readonly ((manager: EntityManager) => Promise<unknown>)[] = [
  (m) => m.save(Post, { id: post(), title: text(), author: ref(SIZE.authors), tags: [ref(SIZE.tags)] }),
  (m) => m.upsert(Post, { id: post(), title: text(), draft: false }, ['id']),
  (m) => m.update(Post, post(), { title: text(), draft: below(5) === 0 }),
  (m) => m.increment(Post, { id: post() }, 'views', 1),
  (m) =>
    m
      .createQueryBuilder()
      .update(Post)
      .set({ views: below(9) })
      .where(`id % 97 = ${below(97)}`)
      .execute(),
  (m) => m.query(`UPDATE post SET id = ${post()} WHERE id = ${post()}`),
  (m) => (below(2) ? m.softDelete(Post, post()) : m.restore(Post, post())),
  async (m) => (below(2) ? m.delete(Post, post()) : m.remove(Post, await m.findBy(Post, { id: post() }))),
  (m) => m.save(Author, { ...ref(SIZE.authors), name: text() }),
  (m) => m.save(Tag, { ...ref(SIZE.tags), name: word(below(SIZE.words)) }),
  (m) =>
    below(10)
      ? m.delete(Comment, ref(SIZE.comments))
      : below(2)
        ? m.delete(Author, ref(SIZE.authors))
        : m.delete(Tag, ref(SIZE.tags)),
  (m) => m.createQueryBuilder().relation(Post, 'tags').of(post())[below(2) ? 'add' : 'remove'](ref(SIZE.tags).id),
  (m) => m.save(Comment, { ...ref(SIZE.comments), text: text(), post: { id: post() } }),
]

const write = (manager: EntityManager): Promise<unknown> | undefined => WRITES[below(WRITES.length)]?.(manager)

/** A lone write, or two in a transaction and its savepoint, which is sometimes rolled back. */
async function step(): Promise<void> {
  const shape = below(10)
  if (shape > 1) return void (await write(dataSource.manager))
  await dataSource.transaction(async (outer) => {
    // Beside another process, SQLite fails a transaction that reads before it has the write lock.
    if (input.database.type === 'better-sqlite3') await outer.query('DELETE FROM tag WHERE 0')
    await write(outer)
    await outer.transaction(async (inner) => write(inner))
    await nextTurnOfLoop()
    if (shape === 0) throw new Undo()
  })
}

process.on('message', async (wanted: number) => {
  const outcomes = noOutcomes()
  while (outcomes.committed < wanted && outcomes.failed.length < wanted) {
    try {
      await step()
      outcomes.committed++
    } catch (error) {
      if (error instanceof Undo) outcomes.rolledBack++
      else if (countFailure(outcomes, error) === 'interrupted') await sleep(50)
    }
    await nextTurnOfLoop()
  }
  process.send?.(outcomes)
})
process.send?.('ready')
