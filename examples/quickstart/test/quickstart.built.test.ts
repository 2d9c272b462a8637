import { execFile } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, it, onTestFinished } from 'vitest'

it('loads, indexes and searches the cities, and then reuses the index', { timeout: 300_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'scout-quickstart-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const options = {
    cwd: new URL('..', import.meta.url),
    env: { PATH: process.env.PATH, QUICKSTART_DATABASE: join(folder, 'cities.db') },
  }
  const start = async (...args) =>
    (await promisify(execFile)(process.execPath, ['--import=tsx', 'src/main.ts', ...args], options)).stdout

  const first = await start()
  expect(first).toMatch(/^Loading: 135,233 places.*\nIndexing: 135,233 places/)
  expect(first).toContain('1. [San] [Francisco], United States')
  expect(first).toContain('1. [London], United Kingdom')
  expect(first).toContain('Not found: hotels\n  1. [New] [York] City')
  expect(first).toContain('1. [São] [Paulo], Brazil')

  const second = await start('kopenhagen denmark')
  expect(second).toMatch(/^\n"kopenhagen denmark"\n1 match.* ms\n {2}1\. \[Copenhagen\], \[Denmark\]/)
})
