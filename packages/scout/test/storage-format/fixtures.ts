import { readFileSync } from 'node:fs'
import { databaseKinds, hasPgvector } from '@typeorm-scout/test-servers'

export const fixtureUrl = (path: string) => new URL(path, import.meta.url)

export const readFixture = (path: string) => JSON.parse(readFileSync(fixtureUrl(path), 'utf8'))

/** The database fixtures that this run can open. */
export const DATABASES = [
  ...databaseKinds().map((kind) => ({ name: kind, kind, vectorDriver: 'index' })),
  ...(databaseKinds().includes('postgres') && hasPgvector()
    ? [{ name: 'pgvector', kind: 'postgres', vectorDriver: 'pgvector' }]
    : []),
]
