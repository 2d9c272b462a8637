import { mkdirSync, writeFileSync } from 'node:fs'
import { withServers } from '../setup.js'
import { chartOf } from './chart.js'
import { DATASETS, type DatasetName } from './datasets.js'
import { type AllResults, printTargets, printTimes } from './report.js'
import { runDataset } from './run.js'

const OUTPUT = new URL('../../.cache/', import.meta.url)

/** The index engine beside its peers. Empty lists mean all. */
export async function searchBenchmark(datasets: readonly string[], peers: readonly string[]): Promise<void> {
  const unknown = datasets.find((name) => !Object.hasOwn(DATASETS, name))
  if (unknown) throw new Error(`There is no dataset "${unknown}". Name some of: ${Object.keys(DATASETS).join(', ')}.`)
  mkdirSync(OUTPUT, { recursive: true })
  const all: AllResults = {}
  await withServers({ names: ['postgres'] }, async () => {
    for (const name of (datasets.length > 0 ? datasets : Object.keys(DATASETS)) as DatasetName[]) {
      const results = await runDataset(name, peers)
      all[name] = results
      console.log(`\n${name}, p50 / p95 in ms:`)
      printTimes(results)
      writeFileSync(new URL('search.json', OUTPUT), JSON.stringify(all, null, 1))
    }
  })
  printTargets(all)
  if (!all.wordnet) return
  writeFileSync(
    new URL('search.svg', OUTPUT),
    chartOf('WordNet, top 10: the 95th percentile. Further left is faster.', all.wordnet),
  )
  console.log('\nThe chart is packages/bench/.cache/search.svg.')
}
