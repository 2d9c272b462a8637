#!/usr/bin/env bash
# Fetches the Elasticsearch that the tests start, from Maven Central.
set -euo pipefail
cd "$(dirname "$0")/.."
version=8.17.0
[ -f ".cache/servers/elasticsearch-$version.zip" ] ||
  mvn --batch-mode --quiet dependency:copy -DoutputDirectory=.cache/servers \
    "-Dartifact=org.elasticsearch.distribution.integ-test-zip:elasticsearch:$version:zip"
