import { isDeepStrictEqual } from 'node:util'
import type { DataSource } from 'typeorm'
import type { Builder, Scout } from 'typeorm-scout'
import { word } from '../random.js'
import { Post, SIZE } from './model.js'
import { loadProduct } from './release.js'

/** Drains the index, and gives the searches on which it disagrees with a fresh build. */
export async function compareWithFresh(
  dataSource: DataSource,
  release: string | undefined,
): Promise<{ differences: string[]; documents: number }> {
  const { createScout } = await loadProduct(release)
  const scout = await createScout({ dataSource, queue: true, env: {} })
  const fresh = await createScout({ dataSource, queue: true, env: {}, prefix: 'fresh_', capture: 'subscriber' })
  try {
    await scout.sync()
    await fresh.import(Post, { fresh: true })
    const [got, wanted] = [await contentsOf(scout), await contentsOf(fresh)]
    return {
      differences: [...wanted].flatMap(([search, result]) =>
        isDeepStrictEqual(got.get(search), result) ? [] : search,
      ),
      documents: await fresh.search(Post).withTrashed().count(),
    }
  } finally {
    await Promise.all([scout.close(), fresh.close()])
  }
}

/** The keys and value counts for every word in every field, which together pin each document down. */
async function contentsOf(scout: Scout): Promise<Map<string, unknown>> {
  const contents = new Map<string, unknown>()
  const record = async (name: string, search: Builder<Post>): Promise<void> => {
    const { hits, facets } = await search
      .orderBy('id')
      .take(SIZE.posts)
      .facets(['views', 'tags.name', 'author.id'], { limit: 1e6 })
      .raw()
    contents.set(name, { keys: hits.map(({ key }) => key), facets })
  }
  await record('not trashed', scout.search(Post))
  for (const field of ['title', 'author.name', 'tags.name', 'comments.text'] as const) {
    for (let i = 0; i < SIZE.words; i++)
      await record(`${word(i)} in ${field}`, scout.search(Post, word(i)).withTrashed().matchPhrase().searchIn(field))
  }
  return contents
}
