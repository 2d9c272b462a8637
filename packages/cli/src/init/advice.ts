import type { Proposal } from './proposal.js'

export interface Proposed extends Proposal {
  readonly entity: string
  readonly file: string | undefined
  /** It is an `EntitySchema`, which takes no decorator. */
  readonly isSchema: boolean
}

export interface Application {
  readonly isNest: boolean
  readonly migrationsFolder: string | undefined
  /** An entity to name in the examples. */
  readonly example: string
}

const quoted = (name: string): string => `'${name.replace(/['\\]/g, '\\$&')}'`

/** The code to paste, without its imports. */
export function codeOf({ entity, isSchema, fields, filterable, sortable, html }: Proposed): string[] {
  const weights = Object.entries(fields)
    .sort(([, a], [, b]) => b - a)
    .map(([name, weight]) => `${/^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name)}: ${weight}`)
  const list = (option: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`  ${option}: [${names.map(quoted).join(', ')}],`] : []
  return [
    isSchema ? `registerSearchable(${entity}, {` : '@Searchable({',
    `  fields: { ${weights.join(', ')} },`,
    ...list('filterable', filterable),
    ...list('sortable', sortable),
    "  match: 'most',",
    ...(html.length > 0 ? [`  analysis: { filters: [stripHtml] }, // for ${html.join(', ')}`] : []),
    '})',
  ]
}

export function proposalLines(proposed: Proposed): string[] {
  const { entity, file, isSchema, html } = proposed
  const code = [
    `import { ${isSchema ? 'registerSearchable' : 'Searchable'} } from 'typeorm-scout'`,
    ...(html.length > 0 ? ["import { stripHtml } from 'typeorm-scout/filters'"] : []),
    ...codeOf(proposed),
  ]
  return [`${entity}${file ? `, in ${file}` : ''}:`, ...code.map((line) => `  ${line}`), '']
}

export function nextSteps({ isNest, migrationsFolder, example }: Application, hasProposals: boolean): string[] {
  return [
    ...(hasProposals
      ? ['Paste the options of each entity that people should find, and remove what they must not.']
      : []),
    ...(migrationsFolder
      ? [
          `Run "npx scout make-migration ${migrationsFolder}/Scout", and then your migrations. It adds Scout's tables and triggers.`,
        ]
      : []),
    'Run "npx scout import" to index the rows that you have. Later writes are indexed by themselves.',
    `Try it: npx scout search ${example} some words`,
    isNest
      ? `Import ScoutModule.forRoot() and ScoutModule.forFeature([${example}]) from 'typeorm-scout/nestjs', and inject @InjectSearcher(${example}).`
      : `In the application: const scout = await createScout({ dataSource }), and then scout.search(${example}, text).paginate().`,
  ]
}
