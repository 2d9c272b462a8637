#!/usr/bin/env bash
# Fetches the pgvector that the tests' PostgreSQL 18 loads, from conda-forge.
set -euo pipefail
cd "$(dirname "$0")/.."
folder=.cache/servers/pgvector-0.8.1
[ -f "$folder/lib/vector.so" ] ||
  micromamba create --quiet --yes --prefix "$PWD/$folder" --override-channels --channel conda-forge --no-deps \
    'pgvector=0.8.1=*_1'
