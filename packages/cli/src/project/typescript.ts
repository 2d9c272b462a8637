import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import type * as TypeScript from 'typescript'

function projectCompiler(entry: string): typeof TypeScript | undefined {
  try {
    const compiler = createRequire(entry)('typescript') as Partial<typeof TypeScript>
    return compiler.createLanguageService ? (compiler as typeof TypeScript) : undefined
  } catch {
    // The project has no TypeScript, or a native one without this API.
    return undefined
  }
}

/**
 * Compiles files with the project's own TypeScript and tsconfig.json. Only a compiler that sees
 * types knows that `@Column() role: Role` is text when `Role` is an enum from another file.
 */
export function projectTranspiler(entry: string): ((file: string) => string | undefined) | undefined {
  const ts = projectCompiler(entry)
  if (!ts) return undefined
  const configPath = ts.findConfigFile(dirname(entry), ts.sys.fileExists)
  const config =
    configPath &&
    ts.parseJsonConfigFileContent(ts.readConfigFile(configPath, ts.sys.readFile).config, ts.sys, dirname(configPath))
  const options: TypeScript.CompilerOptions = {
    target: ts.ScriptTarget.ES2021,
    ...(config ? config.options : {}),
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    noEmit: false,
    noEmitOnError: false,
    emitDeclarationOnly: false,
    declaration: false,
    composite: false,
    incremental: false,
    sourceMap: false,
    inlineSourceMap: false,
    importHelpers: false,
    types: [],
    outDir: undefined,
    rootDir: undefined,
  }
  const files = new Set([entry])
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [...files],
    getScriptVersion: () => '1',
    getScriptSnapshot(file) {
      const text = ts.sys.readFile(file)
      return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text)
    },
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  return (file) => {
    if (!service.getProgram()?.getSourceFile(file)) files.add(file)
    return service.getEmitOutput(file).outputFiles.find(({ name }) => /\.[cm]?js$/.test(name))?.text
  }
}
