import { hasPgvector } from '@typeorm-scout/test-servers'
import { type DataSource, EntitySchema } from 'typeorm'
import { registerSearchable } from 'typeorm-scout'
import { median } from '../measure.js'
import { judged, printHead, printLeftOut, printRow } from '../print.js'
import { seeded } from '../random.js'
import { withImported } from '../setup.js'

const [ROWS, DIMENSIONS, QUERIES] = [50_000, 256, 300]
const [TOPICS, TOPICS_IN_A_TEXT] = [200, 3]

const Item = new EntitySchema<{ id: number; text: string; bucket: number }>({
  name: 'item',
  columns: { id: { type: Number, primary: true }, text: { type: String }, bucket: { type: Number } },
})
registerSearchable(Item, { fields: ['text'], filterable: ['bucket'], embedding: true })

type Nearest = (vector: Float32Array, bucket: number | undefined) => Promise<number[]>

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
  scored.sort((a, b) => b.dot - a.dot)
  return new Set(scored.slice(0, 10).map(({ id }) => id))
}

/** What one would write without Scout: a vector column beside the filter's, an index on each, and the same search settings. */
async function setUpByHand(dataSource: DataSource): Promise<Nearest> {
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

async function measure(driver: 'pgvector' | 'index'): Promise<void> {
  const next = vectorMaker()
  const vectors = Array.from({ length: ROWS }, next)
  const rows = vectors.map((_, id) => ({ id, text: String(id), bucket: id % 100 }))
  const embed = async (texts: readonly string[]): Promise<Float32Array[]> =>
    texts.map((text) => vectors[Number(text)] ?? next())
  const embeddings = { made: { model: 'seeded', dimensions: DIMENSIONS, embed } }
  const kind = driver === 'index' ? 'sqlite' : 'postgres'
  await withImported({ kind, entity: Item, rows, driver, embeddings }, async (scout, importSeconds, dataSource) => {
    const ours: Nearest = (vector, bucket) => {
      const search = scout.search(Item).nearestTo(vector).take(10)
      return (bucket === undefined ? search : search.where('bucket', bucket)).keys()
    }
    const ways = driver === 'pgvector' ? [ours, await setUpByHand(dataSource)] : [ours]
    for (const filter of ['None', '1% of rows']) {
      const queries = Array.from({ length: QUERIES }, (_, i) => {
        const [vector, bucket] = [next(), filter === 'None' ? undefined : i % 100]
        return { vector, bucket, wanted: exactly(vectors, vector, (id) => bucket === undefined || id % 100 === bucket) }
      })
      const sides = ways.map((run) => ({ run, times: [] as number[], found: 0 }))
      for (const [i, { vector, bucket, wanted }] of queries.entries()) {
        for (const side of i % 2 ? sides : sides.toReversed()) {
          const started = performance.now()
          const ids = await side.run(vector, bucket)
          side.times.push(performance.now() - started)
          side.found += ids.filter((id) => wanted.has(id)).length
        }
      }
      const [time = 0, theirTime] = sides.map(({ times }) => median(times))
      const [recall = 0, theirRecall = 0] = sides.map(({ found }) => found / (10 * QUERIES))
      const found = `${recall.toFixed(3)}${recall < 0.95 ? ' (misses 0.95)' : ''}`
      const byHand = theirTime
        ? `${theirTime.toFixed(2)} ms, recall ${theirRecall.toFixed(3)}: ${judged(time / theirTime, 1.2)}`
        : ''
      printRow(driver, filter, found, `${time.toFixed(2)} ms`, byHand, `${importSeconds.toFixed(0)} s`)
    }
  })
}

export async function vectorsBenchmark(): Promise<void> {
  printHead('Driver', 'Filter', 'Recall@10', '`keys()`', 'By hand', 'Import')
  if (hasPgvector()) await measure('pgvector')
  else printLeftOut('pgvector')
  await measure('index')
}
