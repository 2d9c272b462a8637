import { existsSync, readFileSync } from 'node:fs'
import { invalidOption } from '@typeorm-scout/contract'
import { glob } from 'tinyglobby'

const NOT_SOURCE = [
  '**/{node_modules,dist,build,out,coverage,test,tests,e2e,__tests__}/**',
  '**/*.{d,spec,test,e2e-spec}.*',
]

/** The text of the application's own files under the working folder, by their paths. */
export type Sources = ReadonlyMap<string, string>

export interface Manifest {
  readonly scripts?: Readonly<Record<string, string>>
  readonly dependencies?: Readonly<Record<string, string>>
}

export async function readSources(): Promise<Sources> {
  const paths = await glob('**/*.{ts,mts,cts,js,mjs,cjs}', { ignore: NOT_SOURCE, followSymbolicLinks: false })
  return new Map(paths.sort().map((path) => [path, readFileSync(path, 'utf8')]))
}

export function readManifest(): Manifest {
  if (!existsSync('package.json'))
    throw invalidOption('There is no package.json here. Run "scout init" in the folder of your application.')
  return JSON.parse(readFileSync('package.json', 'utf8').replace(/^\ufeff/, ''))
}

/** The file that the project's scripts give TypeORM's own command, or else the only one that exports a DataSource. */
export function findDataSource(sources: Sources, { scripts = {} }: Manifest): string {
  const named = Object.values(scripts)
    .filter((script) => script.includes('typeorm'))
    .flatMap((script) => /(?:^|\s)(?:-d|--dataSource)[\s=]+["']?(?:\.\/)?([^\s"']+)/.exec(script)?.[1] ?? [])
    .filter((path) => sources.has(path))
  const exporting = [...sources]
    .filter(([, text]) => /\bnew\s+(\w+\.)?DataSource\s*\(/.test(text) && /\bexports?\b/.test(text))
    .map(([path]) => path)
  const found = [...new Set(named.length > 0 ? named : exporting)]
  if (found[0] !== undefined && found.length === 1) return found[0]
  if (found.length > 1)
    throw invalidOption(
      `Several files have a DataSource: ${found.join(', ')}. Name one, as in "scout init -d ${found[0]}".`,
    )
  const module = [...sources].find(([, text]) => text.includes('TypeOrmModule.forRoot'))?.[0]
  throw invalidOption(
    module
      ? `${module} has TypeORM's options, but no file exports a DataSource. Create src/data-source.ts with "export default new DataSource({ ... })" and the same options, as TypeORM's migrations need too.`
      : 'No file here exports a DataSource. Create one with "export default new DataSource({ ... })", or name it with -d.',
  )
}

/** Where an entity is declared, if that is clear. */
export function fileOf(sources: Sources, entity: string): string | undefined {
  const name = entity.replace(/\W/g, '\\$&')
  const declaration = new RegExp(`\\bclass\\s+${name}\\b|\\bEntitySchema\\b[^]*\\bname:\\s*['"]${name}['"]`)
  const files = [...sources].filter(([, text]) => /Entity/.test(text) && declaration.test(text))
  return files.length === 1 ? files[0]?.[0] : undefined
}
