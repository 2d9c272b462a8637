import { createInterface } from 'node:readline/promises'
import type { ImportProgress } from '@typeorm-scout/sync'
import progress from 'cli-progress'

const LINE_EVERY_MS = 5000

export function count(number: number): string {
  return number.toLocaleString('en-US')
}

export function duration(milliseconds: number): string {
  if (milliseconds < 1000)
    return `${milliseconds < 10 && milliseconds > 0 ? milliseconds.toFixed(2) : Math.round(milliseconds)} ms`
  return milliseconds < 120_000 ? `${(milliseconds / 1000).toFixed(1)} s` : `${Math.round(milliseconds / 60_000)} min`
}

function json(value: unknown, indent?: number): string {
  return JSON.stringify(value, (_, each: unknown) => (typeof each === 'bigint' ? String(each) : each), indent)
}

export function keyText(key: unknown): string {
  return Buffer.isBuffer(key) ? key.toString('hex') : typeof key === 'object' ? json(key) : String(key)
}

/** Stored text must not move the cursor or recolour the terminal. */
function harmless(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ')
}

export function table(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? []
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  )
}

/** Results go to stdout, as lines or as one JSON value. Progress, warnings and questions go to stderr. */
export class Terminal {
  readonly #json: boolean

  constructor(asJson: boolean) {
    this.#json = asJson
  }

  result(data: unknown, lines: readonly string[]): void {
    process.stdout.write(this.#json ? `${json(data, 2)}\n` : lines.map((line) => `${harmless(line)}\n`).join(''))
  }

  note(line: string): void {
    process.stderr.write(`${harmless(line)}\n`)
  }

  failure(code: string, message: string): void {
    if (this.#json) this.result({ error: { code, message } }, [])
    else for (const line of `Error: ${message}`.split('\n')) this.note(line)
  }

  /** Runs work with a bar on a terminal, and with an occasional line elsewhere. */
  async withProgress<T>(label: string, work: (onProgress: (state: ImportProgress) => void) => Promise<T>): Promise<T> {
    const format = `${label} [{bar}] {percentage}% {value}/{total}`
    const bar =
      process.stderr.isTTY && !this.#json
        ? new progress.SingleBar({ format, clearOnComplete: true, linewrap: true }, progress.Presets.legacy)
        : undefined
    let printedAt = Number.NEGATIVE_INFINITY
    bar?.start(1, 0)
    try {
      return await work(({ done, total }) => {
        bar?.setTotal(Math.max(total, done, 1))
        bar?.update(done)
        if (bar || this.#json || performance.now() - printedAt < LINE_EVERY_MS) return
        printedAt = performance.now()
        this.note(`${label}: ${count(done)} of ${count(total)} rows`)
      })
    } finally {
      bar?.stop()
    }
  }

  /** Undefined if there is nobody to ask. */
  async confirm(question: string): Promise<boolean | undefined> {
    if (!process.stdin.isTTY) return undefined
    const prompt = createInterface({ input: process.stdin, output: process.stderr })
    const closed = new Promise<string>((resolve) => prompt.once('close', () => resolve('')))
    const answer = await Promise.race([prompt.question(`${question} [y/N] `).catch(() => ''), closed])
    prompt.close()
    return /^y(es)?$/i.test(answer.trim())
  }
}
