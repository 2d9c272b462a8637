import { createRequire } from 'node:module'
import { createJiti } from 'jiti'
import { transformSync } from 'oxc-transform'
import { withLiveBindings } from './live-bindings.js'
import { projectTranspiler } from './typescript.js'

export type Importer = (file: string) => Promise<Record<string, unknown>>

const DECORATOR = /@\w+[(\s]/

/** Compiles decorators a file at a time, for a project without a compiler to ask. */
function transpileAlone(file: string, source: string): string {
  const { code, errors, helpersUsed } = transformSync(file, source, {
    decorator: { legacy: true, emitDecoratorMetadata: true },
    typescript: { removeClassFieldsWithoutInitializer: true },
    assumptions: { setPublicClassFields: true },
  })
  if (errors[0]) throw new SyntaxError(`${errors[0].message} in ${file}`)
  // The helpers are installed beside Scout, where the project's files would not find them.
  const { resolve } = createRequire(import.meta.url)
  return Object.values(helpersUsed).reduce(
    (result, helper) => result.replaceAll(`"${helper}"`, () => JSON.stringify(resolve(helper))),
    code,
  )
}

/** Imports a project's files as they are: TypeScript with decorators and path aliases, ESM or CommonJS. */
export function importerFor(entry: string): Importer {
  const plain = createJiti(entry, { fsCache: false })
  let transpile: ReturnType<typeof projectTranspiler> | null = null
  const jiti = createJiti(entry, {
    // A file's output depends on the types in others, so it cannot be cached by its text.
    fsCache: false,
    interopDefault: true,
    tsconfigPaths: true,
    transform(options) {
      const { filename, source, ts } = options
      // jiti's own compiler fails on decorated fields. TypeScript takes seconds to start, so only they get it.
      if (!ts || !filename || !DECORATOR.test(source)) return { code: withLiveBindings(plain.transform(options)) }
      if (transpile === null) transpile = projectTranspiler(entry)
      const script = transpile?.(filename) ?? transpileAlone(filename, source)
      return { code: withLiveBindings(plain.transform({ ...options, ts: false, source: script })) }
    },
  })
  return (file) => jiti.import(file)
}
