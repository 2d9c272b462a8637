import { existsSync, readFileSync } from 'node:fs'
import { ConfigurationError } from '@typeorm-scout/core'
import { parse } from 'dotenv'

/** Notepad and PowerShell write UTF-16 or a byte-order mark, and older editors a Windows code page. */
function decode(bytes: Uint8Array, path: string): string {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes)
  // `echo X=1 >> .env` in Windows PowerShell appends UTF-16 to a UTF-8 file.
  const text = new TextDecoder().decode(bytes).replaceAll('\0', '')
  // Which code page it is cannot be told, and a guess could change a password. In a comment it does not matter.
  const damaged = Object.entries(parse(text)).find(([, value]) => value.includes('\ufffd'))
  if (!damaged) return text
  throw new ConfigurationError(
    'INVALID_CONFIGURATION',
    `The value of ${damaged[0]} in ${path} is not UTF-8. Save the file as UTF-8.`,
  )
}

/** Adds a file's variables to an environment. Those that are set already stay. */
export function loadEnvFile(env: Record<string, string | undefined>, path: string, required: boolean): void {
  if (!existsSync(path)) {
    if (required)
      throw new ConfigurationError('INVALID_CONFIGURATION', `There is no file ${path}. Correct the path after --env.`)
    return
  }
  for (const [name, value] of Object.entries(parse(decode(readFileSync(path), path)))) env[name] ??= value
}
