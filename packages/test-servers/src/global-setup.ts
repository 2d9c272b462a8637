import { ELASTICSEARCH_HELP, hasElasticsearch } from './elasticsearch.js'
import { startServers } from './servers.js'

export async function setup(): Promise<() => Promise<void>> {
  const { leftOut: ofShared, stop } = await startServers()
  const leftOut = [
    ...ofShared,
    ...(hasElasticsearch() ? [] : [`The elasticsearch suites were left out. To run them, ${ELASTICSEARCH_HELP}.`]),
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
