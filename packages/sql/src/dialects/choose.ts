import { UnsupportedError } from '@typeorm-scout/contract'
import type { DataSource } from 'typeorm'
import { dialectOf } from '../connection/connect.js'
import type { Dialect } from './dialect.js'
import { MARIADB, MYSQL } from './mysql.js'
import { portableDialect } from './portable.js'
import { type Functions, postgresDialect } from './postgres.js'
import { sqliteDialect } from './sqlite.js'

export function dialectFor(dataSource: DataSource, functions?: Functions): Dialect {
  const { type } = dataSource.options
  if (type === 'mongodb') throw new UnsupportedError('The database driver writes SQL, which MongoDB has not.')
  switch (dialectOf(dataSource)) {
    case 'sqlite':
      return sqliteDialect(dataSource)
    case 'postgres':
      return postgresDialect(functions)
    case 'mysql':
      return type === 'mariadb' ? MARIADB : MYSQL
    case undefined:
      return portableDialect(type)
  }
}
