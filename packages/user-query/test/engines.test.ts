import { databaseKinds } from '@typeorm-scout/test-servers'
import { describeLanguages } from './suite.js'

describeLanguages('index', 'sqlite', 'index')
describeLanguages('collection', 'sqlite', 'collection')
for (const kind of databaseKinds()) describeLanguages(`database on ${kind}`, kind, 'database')
