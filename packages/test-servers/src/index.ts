export { type DatabaseKind, databaseKinds, TestDatabase } from './databases.js'
export { canStartElasticsearch, hasElasticsearch, startElasticsearch } from './elasticsearch.js'
export { serverUrl, startServers } from './servers.js'
