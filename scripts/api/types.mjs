// The exports of the built declaration files, and the error and warning codes among them.
import { resolve } from 'node:path'
import ts from 'typescript'
import { withHelpers } from './helper-names.mjs'
import { SUBPATHS } from './subpaths.mjs'
import { TypePrinter } from './type-printer.mjs'

const OPTIONS = { strict: true, target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.NodeNext, types: ['node'] }
const FORMATS = [ts.ModuleKind.ESNext, ts.ModuleKind.CommonJS]

function fileOf(subpath, format) {
  const found = ts.resolveModuleName(subpath, resolve('user.ts'), OPTIONS, ts.sys, undefined, undefined, format)
  if (!found.resolvedModule?.extension.startsWith('.d.')) throw new Error(`${subpath} has no declaration file.`)
  return found.resolvedModule.resolvedFileName
}

const program = ts.createProgram(
  FORMATS.flatMap((format) => SUBPATHS.map((subpath) => fileOf(subpath, format))),
  OPTIONS,
)
const checker = program.getTypeChecker()

function exportsOf(subpath, format) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(subpath, format)))
  return checker
    .getExportsOfModule(module)
    .map((alias) => ({
      name: alias.name,
      symbol: alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias,
      isValue: !alias.declarations.some(ts.isTypeOnlyExportDeclaration),
    }))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
}

function typesIn(format, previous) {
  const all = SUBPATHS.flatMap((subpath) => exportsOf(subpath, format))
  const printer = new TypePrinter(checker, new Map(all.map(({ symbol, name }) => [symbol, name])))
  const sections = SUBPATHS.flatMap((subpath) => [
    `# ${subpath}`,
    ...exportsOf(subpath, format).flatMap(({ name, symbol, isValue }) =>
      symbol.declarations.map((node) => printer.declaration(name, node, isValue)),
    ),
  ])
  const helpers = []
  // Printing one helper can add others to the list.
  for (const [place, node] of printer.helpers.entries())
    helpers.push({ name: node.name.text, text: printer.declaration(`__helper${place}__`, node, false) })
  return withHelpers(sections.join('\n\n'), helpers, previous).replace(/;$/gm, '')
}

export function typesReport(previous) {
  const [esm, commonJs] = FORMATS.map((format) => typesIn(format, previous))
  return esm === commonJs ? esm : `${esm}\n\n# CommonJS has other types\n\n${commonJs}`
}

/** The values of `code` in each exported type that has one. */
export function codesReport() {
  const owners = new Map()
  for (const { name, symbol } of SUBPATHS.flatMap((subpath) => exportsOf(subpath, FORMATS[0]))) {
    const code = symbol.flags & ts.SymbolFlags.Type && checker.getDeclaredTypeOfSymbol(symbol).getProperty('code')
    if (!code) continue
    const type = checker.getTypeOfSymbol(code)
    const codes = (type.isUnion() ? type.types : [type]).map((each) => each.value ?? checker.typeToString(each))
    const list = codes.sort().join('\n')
    owners.set(list, [...(owners.get(list) ?? []), name])
  }
  return [...owners].map(([list, names]) => `# ${names.join(', ')}\n${list}`).join('\n\n')
}
