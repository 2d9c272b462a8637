import { readFileSync } from 'node:fs'

export const manifest = JSON.parse(readFileSync('package.json', 'utf8'))

/** What users can import: `typeorm-scout`, `typeorm-scout/http` and so on. */
export const SUBPATHS = Object.keys(manifest.exports)
  .filter((subpath) => subpath !== './package.json')
  .map((subpath) => manifest.name + subpath.slice(1))
  .sort()
