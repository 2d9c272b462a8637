// Compares the built package's public surface with the report in api/. With --update, it rewrites the report.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { commandReport } from './api/command.mjs'
import { exportsReport } from './api/exports.mjs'
import { httpReport } from './api/http.mjs'
import { codesReport, typesReport } from './api/types.mjs'

const REPORTS = {
  types: typesReport,
  codes: codesReport,
  exports: exportsReport,
  command: commandReport,
  http: httpReport,
}

mkdirSync('.cache/api', { recursive: true })
const changed = []
for (const [name, report] of Object.entries(REPORTS)) {
  const file = `api/${name}.txt`
  const kept = existsSync(file) ? readFileSync(file, 'utf8').replaceAll('\r\n', '\n') : ''
  const built = `${await report(kept)}\n`
  if (built === kept) continue
  changed.push(file)
  if (process.argv.includes('--update')) {
    writeFileSync(file, built)
  } else {
    writeFileSync(`.cache/${file}`, built)
    spawnSync('git', ['--no-pager', 'diff', '--no-index', file, `.cache/${file}`], { stdio: 'inherit' })
  }
}

if (changed.length === 0) {
  console.log('The public surface is as reported.')
} else if (process.argv.includes('--update')) {
  console.log(`Updated ${changed.join(', ')}.`)
} else {
  console.error(`The build differs from ${changed.join(', ')}. If that is intended, run "npm run api" and commit them.`)
  process.exitCode = 1
}
