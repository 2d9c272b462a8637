// Type-checks every TypeScript block of the README and the docs against the built package.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import ts from 'typescript'

const folder = '.cache/docs'
rmSync(folder, { recursive: true, force: true })
mkdirSync(folder, { recursive: true })

const pages = new Map()
for (const page of [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
]) {
  const text = readFileSync(page, 'utf8')
  for (const { 1: code, index } of text.matchAll(/^```ts\n(.*?)^```/gms)) {
    // Blank lines in front make an error's line number that of the page.
    const line = text.slice(0, index).split('\n').length
    const file = join(folder, `${basename(page, '.md')}-${line}.ts`)
    writeFileSync(file, `${'\n'.repeat(line)}${code}export {}\n`)
    pages.set(basename(file), page)
  }
}
if (pages.size === 0) throw new Error('The docs have no TypeScript example.')

const { options } = ts.convertCompilerOptionsFromJson(
  JSON.parse(readFileSync('tsconfig.base.json', 'utf8')).compilerOptions,
  '.',
)
const files = [...pages.keys()].map((name) => join(folder, name))
const program = ts.createProgram(['scripts/docs-context.ts', ...files], {
  ...options,
  strictPropertyInitialization: false,
})
for (const { file, start, messageText } of ts.getPreEmitDiagnostics(program)) {
  const place = file
    ? `${pages.get(basename(file.fileName)) ?? file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}`
    : 'options'
  console.error(`${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`)
  process.exitCode = 1
}
console.log(`Checked ${pages.size} examples.`)
