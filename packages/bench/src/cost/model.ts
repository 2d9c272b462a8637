import { type EntityManager, EntitySchema } from 'typeorm'
import { registerSearchable } from 'typeorm-scout'
import { seeded, word } from '../random.js'

export interface Article {
  id: number
  title: string
  body: string
  views: number
}

export const Article = new EntitySchema<Article>({
  name: 'article',
  columns: {
    id: { type: Number, primary: true, generated: true },
    title: { type: String },
    body: { type: 'text' },
    views: { type: Number },
  },
})

registerSearchable(Article, { fields: { title: 10, body: 1 }, filterable: ['views'], sortable: ['views'] })

/** Makes rows of 4 and 30 words, from 50,000 with a few very common ones, as in a language. */
export function articles(seed: number): () => Omit<Article, 'id'> {
  const below = seeded(seed)
  const words = Array.from({ length: 50_000 }, (_, i) => word(i))
  const text = (length: number): string =>
    Array.from({ length }, () => words[Math.floor(words.length ** (below(1e6) / 1e6)) - 1]).join(' ')
  return () => ({ title: text(4), body: text(30), views: below(1000) })
}

export async function insertArticles(
  manager: EntityManager,
  next: () => Omit<Article, 'id'>,
  count: number,
): Promise<void> {
  for (let left = count; left > 0; left -= 500) {
    const rows = Array.from({ length: Math.min(left, 500) }, next)
    await manager.createQueryBuilder().insert().into(Article).values(rows).updateEntity(false).execute()
  }
}
