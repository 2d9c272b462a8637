export { type ElasticsearchEngineOptions, elasticsearchEngine } from '@typeorm-scout/engine-elasticsearch'
