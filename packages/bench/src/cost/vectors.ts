import { TestDatabase } from '@typeorm-scout/test-servers'
import { type DataSource, EntitySchema } from 'typeorm'
import { createScout, registerSearchable } from 'typeorm-scout'
import { median } from '../median.js'
import { seeded } from '../random.js'

const [ROWS, DIMENSIONS, QUERIES] = [50_000, 256, 300]
const [TOPICS, TOPICS_IN_A_TEXT] = [200, 3]

const Item = new EntitySchema<{ id: number; text: string; bucket: number }>({
  name: 'item',
  columns: { id: { type: Number, primary: true }, text: { type: String }, bucket: { type: Number } },
})
registerSearchable(Item, { fields: ['text'], filterable: ['bucket'], embedding: true })

/** Like a model's, the vectors have structure: each is a mix of a few topics, and noise. */
function vectorMaker(): () => Float32Array {
  const below = seeded(1)
  const noise = (): Float32Array => Float32Array.from({ length: DIMENSIONS }, () => below(2001) / 1000 - 1)
  const topics = Array.from({ length: TOPICS }, noise)
  return () => {
    const mix = Array.from({ length: TOPICS_IN_A_TEXT }, (_, place) => ({
      topic: topics[below(TOPICS)],
      share: 1 / (1 + place),
    }))
    const vector = noise().map((value, i) =>
      mix.reduce((sum, { topic, share }) => sum + share * (topic?.[i] ?? 0), value / 2),
    )
    const length = Math.hypot(...vector)
    return vector.map((value) => value / length)
  }
}

function exactly(vectors: readonly Float32Array[], query: Float32Array, admits: (id: number) => boolean): Set<number> {
  const scored = vectors.flatMap((vector, id) => {
    if (!admits(id)) return []
    let dot = 0
    for (let i = 0; i < DIMENSIONS; i++) dot += (vector[i] ?? 0) * (query[i] ?? 0)
    return { id, dot }
  })
  return new Set(
    scored
      .sort((a, b) => b.dot - a.dot)
      .slice(0, 10)
      .map(({ id }) => id),
  )
}

/** What one would write without Scout: a vector column beside the filter's, an index on each, and the same search settings. */
async function setUpByHand(
  dataSource: DataSource,
): Promise<(vector: Float32Array, bucket: number | undefined) => Promise<number[]>> {
  const statements = [
    `CREATE TABLE by_hand AS SELECT CAST(key AS int) AS id, CAST(fields ->> 'bucket' AS int) AS bucket, embedding FROM scout_made_${DIMENSIONS}_cosine`,
    'CREATE INDEX ON by_hand (bucket)',
    `SET maintenance_work_mem = '512MB'; CREATE INDEX ON by_hand USING hnsw (embedding vector_cosine_ops) WITH (ef_construction = 128)`,
    'VACUUM ANALYZE',
  ]
  for (const statement of statements) await dataSource.query(statement)
  const runner = dataSource.createQueryRunner()
  await runner.query('SET hnsw.ef_search = 200; SET hnsw.iterative_scan = relaxed_order')
  return async (vector, bucket) => {
    const sql = `SELECT id FROM by_hand ${bucket === undefined ? '' : 'WHERE bucket = $2'} ORDER BY embedding <=> $1 LIMIT 10`
    const rows: { id: number }[] = await runner.query(sql, [
      JSON.stringify([...vector]),
      ...(bucket === undefined ? [] : [bucket]),
    ])
    return rows.map(({ id }) => id)
  }
}

export interface VectorCost {
  readonly filter: string
  readonly recall: number
  readonly scout: number
  readonly byHand: { readonly milliseconds: number; readonly recall: number } | undefined
  readonly importSeconds: number
}

export async function vectorCosts(driver: 'pgvector' | 'index'): Promise<VectorCost[]> {
  const database = await TestDatabase.create(driver === 'index' ? 'sqlite' : 'postgres')
  try {
    const dataSource = await database.open({ entities: [Item] })
    const next = vectorMaker()
    const vectors = Array.from({ length: ROWS }, next)
    for (let start = 0; start < ROWS; start += 1000)
      await dataSource.manager.insert(
        Item,
        Array.from({ length: 1000 }, (_, i) => ({ id: start + i, text: String(start + i), bucket: i % 100 })),
      )
    const embed = async (texts: readonly string[]): Promise<Float32Array[]> =>
      texts.map((text) => vectors[Number(text)] ?? next())
    const scout = await createScout({
      dataSource,
      env: {},
      driver,
      embeddings: { made: { model: 'seeded', dimensions: DIMENSIONS, embed } },
    })
    const begun = performance.now()
    await scout.import(Item)
    const importSeconds = (performance.now() - begun) / 1000
    const byHand = driver === 'pgvector' ? await setUpByHand(dataSource) : undefined
    const ours = (vector: Float32Array, bucket: number | undefined): Promise<number[]> =>
      scout
        .search(Item)
        .nearestTo(vector)
        .when(bucket !== undefined, (search) => search.where('bucket', bucket ?? 0))
        .take(10)
        .keys()

    const costs: VectorCost[] = []
    for (const filter of ['None', '1% of rows']) {
      const queries = Array.from({ length: QUERIES }, (_, i) => {
        const [vector, bucket] = [next(), filter === 'None' ? undefined : i % 100]
        return { vector, bucket, wanted: exactly(vectors, vector, (id) => bucket === undefined || id % 100 === bucket) }
      })
      const sides = [ours, ...(byHand ? [byHand] : [])].map((run) => ({ run, times: [] as number[], found: 0 }))
      for (const [i, { vector, bucket, wanted }] of queries.entries()) {
        for (const side of i % 2 ? sides : sides.toReversed()) {
          const started = performance.now()
          const ids = await side.run(vector, bucket)
          side.times.push(performance.now() - started)
          side.found += ids.filter((id) => wanted.has(id)).length
        }
      }
      const [own, other] = sides.map(({ times, found }) => ({
        milliseconds: median(times),
        recall: found / (10 * QUERIES),
      }))
      costs.push({ filter, recall: own?.recall ?? 0, scout: own?.milliseconds ?? 0, byHand: other, importSeconds })
    }
    await scout.close()
    return costs
  } finally {
    await database.drop()
  }
}
