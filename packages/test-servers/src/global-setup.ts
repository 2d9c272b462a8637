import { chromiumPath } from './chromium.js'
import { hasElasticsearch } from './elasticsearch.js'
import { hasMeilisearch } from './meilisearch.js'
import { hasOpensearch } from './opensearch.js'
import { hasPgvector } from './postgres.js'
import { startServers } from './servers.js'
import { hasTypesense } from './typesense.js'

/** The suites that need one of these start it, or load it, themselves. */
const HELP = {
  browser: [chromiumPath, 'install Chromium or Chrome, or set SCOUT_TEST_CHROMIUM to its path'],
  elasticsearch: [
    hasElasticsearch,
    'install Java 17, unzip and Maven and run scripts/fetch-elasticsearch.sh, or set SCOUT_TEST_ELASTICSEARCH_URL',
  ],
  meilisearch: [hasMeilisearch, 'use Linux x64, or set SCOUT_TEST_MEILISEARCH_URL and SCOUT_TEST_MEILISEARCH_KEY'],
  opensearch: [
    hasOpensearch,
    'install Java 17, unzip and Maven and run scripts/fetch-opensearch.sh, or set SCOUT_TEST_OPENSEARCH_URL',
  ],
  pgvector: [
    hasPgvector,
    'install micromamba and run scripts/fetch-pgvector.sh, or set SCOUT_TEST_PGVECTOR=1 beside the URL of a PostgreSQL that has it',
  ],
  typesense: [
    hasTypesense,
    'install pip and unzip and run scripts/fetch-typesense.sh, or set SCOUT_TEST_TYPESENSE_URL and SCOUT_TEST_TYPESENSE_KEY',
  ],
} as const

export async function setup(): Promise<() => Promise<void>> {
  const { leftOut, stop } = await startServers()
  for (const [name, [has, help]] of Object.entries(HELP))
    if (!has()) leftOut.push(`The ${name} suites were left out. To run them, ${help}.`)
  if (leftOut.length > 0 && process.env.SCOUT_TEST_ALL_SERVERS) {
    await stop()
    throw new Error(`SCOUT_TEST_ALL_SERVERS is set, but:\n${leftOut.join('\n')}`)
  }
  return async () => {
    await stop()
    console.log(leftOut.join('\n') || 'No server suite was left out.')
  }
}
