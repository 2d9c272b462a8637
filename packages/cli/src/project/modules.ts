import { createJiti } from 'jiti'
import { projectTranspiler } from './typescript.js'

export type Importer = (file: string) => Promise<Record<string, unknown>>

const DECORATOR = /^\s*@\w/m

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
      // Starting the compiler takes seconds, and only decorators need it.
      const needsTypes = options.ts && options.filename && DECORATOR.test(options.source)
      if (needsTypes && transpile === null) transpile = projectTranspiler(entry)
      const source = needsTypes ? transpile?.(options.filename ?? '') : undefined
      return { code: plain.transform(source === undefined ? options : { ...options, source, ts: false }) }
    },
  })
  return (file) => jiti.import(file)
}
