// Compiled against the packed package, and never run.
import { algoliasearch } from 'algoliasearch'
import { Meilisearch } from 'meilisearch'
import { algoliaEngine } from 'typeorm-scout/algolia'
import { meilisearchEngine } from 'typeorm-scout/meilisearch'
import { typesenseEngine } from 'typeorm-scout/typesense'
import { Client } from 'typesense'

algoliaEngine({ client: algoliasearch('', '') })
meilisearchEngine({ client: new Meilisearch({ host: '' }) })
typesenseEngine({
  client: new Client({ nodes: [], apiKey: '' }),
  entities: { Post: { fields: { title: { type: 'string[]', transformTo: (title: string) => [title] } } } },
})

// @ts-expect-error: another vendor's client
meilisearchEngine({ client: algoliasearch('', '') })
// @ts-expect-error: no such type
typesenseEngine({ entities: { Post: { fields: { title: { type: 'text' } } } } })
