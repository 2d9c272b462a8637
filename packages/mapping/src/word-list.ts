import { readFileSync } from 'node:fs'
import { messageOf } from '@typeorm-scout/contract'

const LARGEST_FILE = 4 * 2 ** 20

/** Notepad and PowerShell write UTF-16, or a byte-order mark. What is neither is read as UTF-8. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes)
  // `echo x >> file` in Windows PowerShell appends UTF-16 to a UTF-8 file.
  return new TextDecoder().decode(bytes).replaceAll('\0', '')
}

/**
 * The lines of a file of words, without comments: `#`, `//`, or Snowball's `|`. Any punctuation
 * may stand between the words, so a CSV row and a JSON list are read too.
 */
export function wordListIn(
  file: string | URL,
  encoding: string | undefined,
  fail: (problem: string) => never,
): string[] {
  let text: string
  try {
    const bytes = readFileSync(file)
    if (bytes.length > LARGEST_FILE) throw new Error('it is larger than 4 MB')
    text = encoding === undefined ? decodeText(bytes) : new TextDecoder(encoding).decode(bytes)
  } catch (error) {
    return fail(`the stop words in ${file} cannot be read: ${messageOf(error)}. Correct "stopWords".`)
  }
  const unescaped = text.replace(/\\u([\da-f]{4})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
  const lines = unescaped.split(/\r\n|[\r\n]/).map((line) => line.replace(/(?:^|\s)(?:#|\/\/|\|).*/, ''))
  const damaged = lines.findIndex((line) => line.includes('\ufffd'))
  if (damaged < 0) return lines
  return fail(
    `line ${damaged + 1} of ${file} is not UTF-8. Save the file as UTF-8, or name its encoding, as in { file, encoding: 'windows-1252' }.`,
  )
}
