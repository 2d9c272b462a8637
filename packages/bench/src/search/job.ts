import { childInput } from '../child.js'
import { liveMegabytes, watched } from '../measure.js'
import type { Contender, Place, Timed } from './contender.js'
import { DATASETS, type DatasetName } from './datasets.js'
import { KIND_NAMES, queriesOf } from './queries.js'
import { type Latencies, Trial } from './trial.js'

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
}

/** The process's first message. The time is of the build, or of opening and one search. */
export interface Start {
  readonly milliseconds: number
  readonly stall: number
}

/** After its start, the process answers each order. Only the answer to `finish` says anything. */
export type Order = 'read' | 'write' | 'finish'

export interface Finish {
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

  const kinds = KIND_NAMES.filter((kind) => !contender.lacks.includes(kind))
  const trials: Partial<Record<Order, Trial>> = {}
  let megabytes = Number.NaN
  process.on('message', async (order: Order) => {
    if (order === 'finish') {
      await searcher.close?.()
      process.send?.({
        megabytes,
        latencies: { ...trials.read?.latencies, ...trials.write?.latencies },
      } satisfies Finish)
      return
    }
    if (order === 'write' && !trials.write) megabytes = liveMegabytes() - before
    trials[order] ??= new Trial(
      dataset,
      searcher,
      kinds.filter((kind) => (kind === 'write') === (order === 'write')),
    )
    await trials[order].takeTurn()
    process.send?.({})
  })
  process.send?.({ milliseconds, stall } satisfies Start)
}
