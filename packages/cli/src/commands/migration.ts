import { mkdirSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { type Migration, migrationsOf } from '@typeorm-scout/core'
import type { Work } from '../command.js'

type Format = 'ts' | 'mjs' | 'cjs'

function sourceOf(name: string, { up, down }: Migration, format: Format): string {
  const typed = format === 'ts'
  const method = (method: string, statements: readonly string[]): string[] => [
    `  async ${method}(queryRunner${typed ? ': QueryRunner' : ''})${typed ? ': Promise<void>' : ''} {`,
    ...statements.map((statement) => `    await queryRunner.query(${JSON.stringify(statement)})`),
    '  }',
  ]
  const opening = {
    ts: `export class ${name} implements MigrationInterface {`,
    mjs: `export class ${name} {`,
    cjs: `module.exports = class ${name} {`,
  }
  return [
    ...(typed ? ["import type { MigrationInterface, QueryRunner } from 'typeorm'", ''] : []),
    opening[format],
    `  name = '${name}'`,
    '',
    ...method('up', up),
    '',
    '  // Drops what the database lacked when this was written. "scout uninstall" drops everything.',
    ...method('down', down),
    '}',
    '',
  ].join('\n')
}

export const makeMigration: Work<{ format: Format }> = async ({ registry }, [path = ''], { format }) => {
  const [folder, given] = /[/\\]$/.test(path)
    ? [path, 'Scout']
    : [dirname(path), basename(path).replace(/\.[cm]?[jt]s$/, '')]
  // TypeORM reads the order of migrations from the end of the class name.
  const stem = given
    .replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, letter: string) => letter.toUpperCase())
    .replace(/^(?![a-z])/i, 'Scout')
  const now = Date.now()
  const written = (await migrationsOf(registry)).map((migration, place) => {
    const file = join(folder, `${now + place}-${given}.${format}`)
    mkdirSync(folder, { recursive: true })
    writeFileSync(file, sourceOf(`${stem}${now + place}`, migration, format), { flag: 'wx' })
    return { file, database: migration.dataSource.driver.database }
  })
  const lines = written.map(
    ({ file, database }) => `Wrote ${file}${written.length > 1 ? ` for the database ${database}` : ''}.`,
  )
  return {
    data: written,
    lines: lines.length > 0 ? lines : ['No entity is on a driver that needs tables or triggers.'],
  }
}
