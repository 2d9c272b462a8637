#!/usr/bin/env bash
# Fetches the OpenSearch that the tests start, from Maven Central.
set -euo pipefail
cd "$(dirname "$0")/.."
version=2.19.6
[ -f ".cache/servers/opensearch-$version.zip" ] ||
  mvn --batch-mode --quiet dependency:copy -DoutputDirectory=.cache/servers \
    "-Dartifact=org.opensearch.distribution.integ-test-zip:opensearch:$version:zip"
