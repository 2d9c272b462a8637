import { CHROMIUM_HELP, chromiumPath } from './chromium.js'
import { ELASTICSEARCH_HELP, hasElasticsearch } from './elasticsearch.js'
import { hasMeilisearch, MEILISEARCH_HELP } from './meilisearch.js'
import { hasPgvector, PGVECTOR_HELP } from './postgres.js'
import { startServers } from './servers.js'
import { hasTypesense, TYPESENSE_HELP } from './typesense.js'

/** The suites that need one of these start it, or load it, themselves. */
const SEARCH_SERVERS = [
  { name: 'browser', has: chromiumPath, help: CHROMIUM_HELP },
  { name: 'elasticsearch', has: hasElasticsearch, help: ELASTICSEARCH_HELP },
  { name: 'meilisearch', has: hasMeilisearch, help: MEILISEARCH_HELP },
  { name: 'pgvector', has: hasPgvector, help: PGVECTOR_HELP },
  { name: 'typesense', has: hasTypesense, help: TYPESENSE_HELP },
]

export async function setup(): Promise<() => Promise<void>> {
  const { leftOut: ofShared, stop } = await startServers()
  const leftOut = [
    ...ofShared,
    ...SEARCH_SERVERS.filter(({ has }) => !has()).map(
      ({ name, help }) => `The ${name} suites were left out. To run them, ${help}.`,
    ),
  ]
  if (leftOut.length > 0 && process.env.SCOUT_TEST_ALL_SERVERS) {
    await stop()
    throw new Error(`SCOUT_TEST_ALL_SERVERS is set, but:\n${leftOut.join('\n')}`)
  }
  return async () => {
    await stop()
    console.log(leftOut.join('\n') || 'No server suite was left out.')
  }
}
