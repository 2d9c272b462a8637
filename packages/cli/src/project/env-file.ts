import { existsSync, readFileSync } from 'node:fs'
import { invalidOption } from '@typeorm-scout/contract'
import { decodeText } from '@typeorm-scout/mapping'
import { parse } from 'dotenv'

function decode(bytes: Uint8Array, path: string): string {
  const text = decodeText(bytes)
  // Which code page it is cannot be told, and a guess could change a password. In a comment it does not matter.
  const damaged = Object.entries(parse(text)).find(([, value]) => value.includes('\ufffd'))
  if (!damaged) return text
  throw invalidOption(`The value of ${damaged[0]} in ${path} is not UTF-8. Save the file as UTF-8.`)
}

/** Adds a file's variables to an environment. Those that are set already stay. */
export function loadEnvFile(env: Record<string, string | undefined>, path: string, required: boolean): void {
  if (!existsSync(path)) {
    if (required) throw invalidOption(`There is no file ${path}. Correct the path after --env.`)
    return
  }
  for (const [name, value] of Object.entries(parse(decode(readFileSync(path), path)))) env[name] ??= value
}
