import { childInput } from '../child.js'
import type { Contender, Place, Timed } from './contender.js'
import { DATASETS, type DatasetName } from './datasets.js'
import { type Latencies, latencies, liveMegabytes, watched } from './measure.js'
import { KINDS, type Kind, queriesOf } from './queries.js'

const CONTENDERS = {
  Scout: async () => (await import('./peers/scout.js')).scoutOn('sqlite'),
  'Scout, typos on': async () => (await import('./peers/scout.js')).scoutOn('sqlite', true),
  'Scout on PostgreSQL': async () => (await import('./peers/scout.js')).scoutOn('postgres'),
  MiniSearch: async () => (await import('./peers/libraries.js')).miniSearch,
  Orama: async () => (await import('./peers/libraries.js')).oramaSearch,
  FlexSearch: async () => (await import('./peers/libraries.js')).flexSearch,
  FTS5: async () => (await import('./peers/sql.js')).fts5,
  tsvector: async () => (await import('./peers/sql.js')).tsvector,
  LIKE: async () => (await import('./peers/sql.js')).likeScan,
  Meilisearch: async () => (await import('./peers/servers.js')).meilisearch,
  Typesense: async () => (await import('./peers/servers.js')).typesense,
} satisfies Record<string, () => Promise<Contender>>

export type ContenderName = keyof typeof CONTENDERS

/** One contender on one dataset, in a process of its own. */
export interface Job {
  readonly contender: ContenderName
  readonly dataset: DatasetName
  readonly place: Place
  readonly start: 'build' | 'open' | 'upkeep'
  readonly queries: boolean
}

export interface Outcome {
  /** Of the build, or of opening and one search. */
  readonly milliseconds: number
  readonly stall: number
  readonly megabytes: number
  readonly latencies: Latencies
}

const job = childInput<Job>()
const dataset = DATASETS[job.dataset]()
if (job.start === 'upkeep') {
  process.send?.(await (await import('./upkeep.js')).upkeep(dataset, job.place))
} else {
  const contender: Contender = await CONTENDERS[job.contender]()
  const [first] = queriesOf(dataset, 'word', 1, 2)
  const before = liveMegabytes()
  let [milliseconds, stall] = [0, 0]
  const timed: Timed = async (work) => {
    const outcome = await watched(work)
    milliseconds += outcome.time
    stall = Math.max(stall, outcome.stall)
    return outcome.result
  }
  const searcher = await (contender[job.start] ?? contender.build)(dataset, job.place, timed)
  if (job.start === 'open' && first) await timed(() => searcher.search(first))
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => job.queries && !contender.lacks.includes(kind))
  // Each start writes words of its own, so that none is there before its write.
  const reading = await latencies(
    dataset,
    searcher,
    kinds.filter((kind) => kind !== 'write'),
  )
  const megabytes = liveMegabytes() - before
  const writing = await latencies(
    dataset,
    searcher,
    kinds.filter((kind) => kind === 'write'),
    job.contender.length,
  )
  await searcher.close?.()
  process.send?.({ milliseconds, stall, megabytes, latencies: { ...reading, ...writing } } satisfies Outcome)
}
