// Type-checks the TypeScript blocks of Markdown pages against the built package.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import ts from 'typescript'

const FOLDER = '.cache/docs'

/** Each block's code, and the line of its opening fence. */
function examplesOf(page) {
  const text = readFileSync(page, 'utf8')
  return [...text.matchAll(/^```ts\n(.*?)^```/gms)].map(({ 1: code, index }) => ({
    page,
    code,
    line: text.slice(0, index).split('\n').length,
  }))
}

/** `context` is a file that declares what the examples take for granted. Gives their number, and their errors. */
export function checkExamples(pages, context) {
  const examples = pages.flatMap(examplesOf)
  if (examples.length === 0) throw new Error(`There is no TypeScript example in ${pages.join(', ')}.`)
  rmSync(FOLDER, { recursive: true, force: true })
  mkdirSync(FOLDER, { recursive: true })
  const pageOf = new Map()
  for (const { page, code, line } of examples) {
    const name = `${basename(page, '.md')}-${line}.ts`
    // Blank lines in front make an error's line number that of the page.
    writeFileSync(join(FOLDER, name), `${'\n'.repeat(line)}${code}export {}\n`)
    pageOf.set(name, page)
  }

  const { compilerOptions } = JSON.parse(readFileSync('tsconfig.base.json', 'utf8'))
  const program = ts.createProgram([context, ...[...pageOf.keys()].map((name) => join(FOLDER, name))], {
    ...ts.convertCompilerOptionsFromJson(compilerOptions, '.').options,
    strictPropertyInitialization: false,
  })
  const errors = ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => {
    const place = file
      ? `${pageOf.get(basename(file.fileName)) ?? file.fileName}:${file.getLineAndCharacterOfPosition(start).line + 1}`
      : 'options'
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`
  })
  return { count: examples.length, errors }
}
