export { type OpensearchEngineOptions, opensearchEngine } from '@typeorm-scout/engine-elasticsearch'
