// What each subpath gives at run time, to `import` and to `require`.
import { createRequire } from 'node:module'
import { manifest, SUBPATHS } from './subpaths.mjs'

const require = createRequire(import.meta.url)

export async function exportsReport() {
  const sections = [`# Commands\n${Object.keys(manifest.bin).join('\n')}`]
  for (const subpath of SUBPATHS) {
    const formats = Object.entries({ import: await import(subpath), require: require(subpath) })
    const names = [...new Set(formats.flatMap(([, module]) => Object.keys(module)))].sort()
    const lines = names.map((name) => {
      const ways = formats.flatMap(([way, module]) => (name in module ? `${way} ${typeof module[name]}` : []))
      return `${name}: ${ways.join(', ')}`
    })
    sections.push([`# ${subpath}`, ...lines].join('\n'))
  }
  return sections.join('\n\n')
}
