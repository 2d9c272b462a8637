# Current releases of the search servers, for contributors who would rather test against those:
#
#   docker compose up --detach
#   SCOUT_TEST_MEILISEARCH_URL=http://127.0.0.1:7700 SCOUT_TEST_MEILISEARCH_KEY=local-test-key-0123456789 \
#   SCOUT_TEST_TYPESENSE_URL=http://127.0.0.1:8108 SCOUT_TEST_TYPESENSE_KEY=local-test-key-0123456789 \
#   SCOUT_TEST_ELASTICSEARCH_URL=http://127.0.0.1:9200 npm test
services:
  meilisearch:
    image: getmeili/meilisearch:v1.56.0
    environment:
      MEILI_MASTER_KEY: local-test-key-0123456789
      MEILI_NO_ANALYTICS: "true"
    ports:
      - 127.0.0.1:7700:7700
  typesense:
    image: typesense/typesense:30.2
    command: --data-dir /data --api-key=local-test-key-0123456789
    tmpfs: /data
    ports:
      - 127.0.0.1:8108:8108
  elasticsearch:
    image: docker.elastic.co/elasticsearch/elasticsearch:9.4.4
    environment:
      discovery.type: single-node
      xpack.security.enabled: "false"
      ES_JAVA_OPTS: -Xms512m -Xmx512m
    ports:
      - 127.0.0.1:9200:9200
