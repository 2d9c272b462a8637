import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { openDatabase } from '../../core/test/support/setup.js'
import { BUILT_IN } from '../src/drivers.js'

it("has the engines' own declarations as the capability table of the docs", async () => {
  const { dataSource } = await openDatabase('postgres', [])
  // No engine sends a request before it is used.
  const env = { TYPESENSE_API_KEY: 'unused', ALGOLIA_APP_ID: 'UNUSED', ALGOLIA_SECRET: 'unused' }
  const drivers = Object.keys(BUILT_IN.drivers).filter((name) => name !== 'null')
  const engines = await Promise.all(
    drivers.map((name) => BUILT_IN.drivers[name]({ dataSource, env, tablePrefix: 'scout_' })),
  )
  await Promise.all(engines.map((engine) => engine.close?.()))

  const cell = (value) => (typeof value === 'number' ? value.toLocaleString('en-US') : value ? 'yes' : 'no')
  const row = (cells) => `| ${cells.join(' | ')} |`
  const table = [
    row(['Capability', ...drivers.map((name) => `\`${name}\``)]),
    `${'|---'.repeat(drivers.length + 1)}|`,
    ...[...new Set(engines.flatMap(({ capabilities }) => Object.keys(capabilities)))].map((name) =>
      row([`\`${name}\``, ...engines.map(({ capabilities }) => cell(capabilities[name]))]),
    ),
  ].join('\n')
  const page = new URL('../../../docs/engines.md', import.meta.url)
  expect(readFileSync(page, 'utf8')).toContain('| Capability |')
  // `npm test -- capabilities --update` writes the table into the page.
  await expect(readFileSync(page, 'utf8').replace(/^\| Capability .*?(?=\n\n)/ms, table)).toMatchFileSnapshot(
    page.pathname,
  )
})
