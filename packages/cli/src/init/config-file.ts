import { writeFileSync } from 'node:fs'
import { relative, sep } from 'node:path'
import type { DataSource } from 'typeorm'

// Not TypeScript: beside src/, such a file would move the output of tsc from dist/ to dist/src/.
const NAME = 'scout.config.mjs'

/** Writes a configuration that imports a DataSource from where it is exported, and gives the file's name. */
export async function writeConfig(
  entry: string,
  exported: Record<string, unknown>,
  dataSource: DataSource,
): Promise<string> {
  const path = relative('.', entry)
    .replaceAll(sep, '/')
    .replace(/^(?!\.\.\/)/, './')
  // With its extension, a recent Node would try to load the TypeScript itself.
  const specifier = `'${path.replace(/\.[cm]?ts$/, '').replace(/['\\]/g, '\\$&')}'`
  const [asDefault, name] = [(await exported.default) === dataSource, await nameIn(exported, dataSource)]
  const importing = asDefault
    ? [`import dataSource from ${specifier}`]
    : name !== undefined
      ? [`import { ${name === 'dataSource' ? name : `${name} as dataSource`} } from ${specifier}`]
      : [
          `import exported from ${specifier}`,
          '',
          `const dataSource = exported.${await nameIn(Object(exported.default), dataSource)}`,
        ]
  const lines = [
    '// The scout command reads this file. Give it the same options as the application gives Scout.',
    ...importing,
    '',
    "/** @type {import('typeorm-scout').ScoutOptions} */",
    'export default { dataSource }',
  ]
  writeFileSync(NAME, `${lines.join('\n')}\n`, { flag: 'wx' })
  return NAME
}

async function nameIn(exported: Record<string, unknown>, dataSource: DataSource): Promise<string | undefined> {
  for (const [name, value] of Object.entries(exported)) if ((await value) === dataSource) return name
  return undefined
}
