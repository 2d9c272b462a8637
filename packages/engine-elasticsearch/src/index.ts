export { type ElasticsearchEngineOptions, elasticsearchEngine } from './elasticsearch.js'
export { type OpensearchEngineOptions, opensearchEngine } from './opensearch.js'
