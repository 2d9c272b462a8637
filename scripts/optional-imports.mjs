// A plugin for the build. An application's bundler fails on a package that is not installed, unless the import stands
// directly in a try block. So each lazy import of an optional peer gets one, and is still bundled where it is installed.
import { readFileSync } from 'node:fs'

const { peerDependenciesMeta } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'))

const isOptional = (specifier) =>
  Object.keys(peerDependenciesMeta).some((name) => specifier === name || specifier.startsWith(`${name}/`))

const tried = (expression) => `{ try { return ${expression}; } catch (error) { throw error; } }`

export function optionalImports() {
  return {
    name: 'optional-imports',
    renderChunk(code, { fileName }) {
      if (fileName.endsWith('.mjs')) {
        return code.replace(/\bimport\("([^"]+)"\)/g, (call, specifier) =>
          isOptional(specifier) ? `(async () => ${tried(`await ${call}`)})()` : call,
        )
      }
      if (!fileName.endsWith('.cjs')) return null
      // The CommonJS build has import() as a require() in the callback of a promise.
      return code.replace(/(?<=\.then\(\(\) => .*)\brequire\("([^"]+)"\)/g, (call, specifier) =>
        isOptional(specifier) ? `(() => ${tried(call)})()` : call,
      )
    },
  }
}
