export { type DatabaseKind, databaseKinds, TestDatabase } from './databases.js'
export { serverUrl, startServers } from './servers.js'
