import { execFile, spawn } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { TestDatabase } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { onTestFinished } from 'vitest'

const root = fileURLToPath(new URL('../../..', import.meta.url))
export const BIN = join(root, 'dist/bin.mjs')

export const NOTE = {
  name: 'Note',
  tableName: 'notes',
  columns: { id: { type: 'int', primary: true }, text: { type: 'varchar' }, stars: { type: 'int', default: 0 } },
} as const

/** A configuration for the notes table. `definition` and `options` are JavaScript. */
export function notesConfig(
  database,
  definition = "{ fields: ['text'], filterable: ['stars'], sortable: ['stars'], language: 'en' }",
  options = '',
) {
  return `
    import { DataSource, EntitySchema } from 'typeorm'
    import { registerSearchable } from 'typeorm-scout'
    const Note = new EntitySchema(${JSON.stringify(NOTE)})
    registerSearchable(Note, ${definition})
    export default { dataSource: new DataSource({ ...${JSON.stringify(database.options)}, entities: [Note], dropSchema: true }), ${options} }`
}

/** An application's folder with the built package in it, and a database that has the notes table. */
export async function project(kind = 'sqlite', { packages = [], entities = [new EntitySchema(NOTE)] } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'scout-project-'))
  const database = await TestDatabase.create(kind)
  const dataSource = await database.open({ entities })
  onTestFinished(async () => {
    await database.drop()
    rmSync(folder, { recursive: true, force: true })
  })
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(root, join(folder, 'node_modules/typeorm-scout'))
  for (const name of ['typeorm', ...packages])
    symlinkSync(join(root, 'node_modules', name), join(folder, 'node_modules', name))

  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith('SCOUT_')))
  const run = (args, options = {}) =>
    new Promise((resolve) => {
      execFile(process.execPath, [BIN, ...args], { cwd: folder, env, ...options }, (error, stdout, stderr) =>
        resolve({ code: error?.code ?? 0, stdout, stderr }),
      )
    })
  return {
    folder,
    database,
    dataSource,
    env,
    run,
    scout: (line) => run(line.split(' ')),
    json: async (line) => JSON.parse((await run([...line.split(' '), '--json'])).stdout),
    start(line) {
      const child = spawn(process.execPath, [BIN, ...line.split(' ')], { cwd: folder, env })
      onTestFinished(() => void child.kill('SIGKILL'))
      return child
    },
    write(files) {
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true })
        writeFileSync(join(folder, path), content)
      }
    },
  }
}
