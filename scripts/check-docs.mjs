// Type-checks the examples of the README and the docs, and those of each release, against the built package.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { checkExamples } from './docs-examples.mjs'

const RELEASES = 'api/released'

const docs = readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? join('docs', name) : []))
const sets = [
  { name: 'the docs', pages: ['README.md', ...docs], context: 'scripts/docs-context.ts' },
  ...readdirSync(RELEASES).map((version) => ({
    name: `release ${version}`,
    pages: [join(RELEASES, version, 'examples.md')],
    context: join(RELEASES, version, 'context.ts'),
  })),
]
for (const { name, pages, context } of sets) {
  const { count, errors } = checkExamples(pages, context)
  for (const error of errors) console.error(error)
  if (errors.length > 0) process.exitCode = 1
  console.log(`Checked ${count} examples of ${name}.`)
}
