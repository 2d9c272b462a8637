import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { standIn } from '../../../packages/embeddings/test/stand-in.js'

const start = async (env) =>
  (
    await promisify(execFile)(process.execPath, ['--import=tsx', 'src/main.ts'], {
      cwd: new URL('..', import.meta.url),
      env: { PATH: process.env.PATH, ...env },
    })
  ).stdout

it('runs on the local model', async () => {
  const output = await start({})
  expect(output).toMatch(/By words: "I want my money back"\n {2}Nothing\.\n\nBy meaning: .*\n {2}1\. Refunds/)
  expect(output).toMatch(
    /accounts\n {2}1\. Newsletters.*"E42"\n {2}1\. Error E42.*times"\n {2}1\. (Shipping abroad|Refunds)/s,
  )
})

it('runs on OpenAI when a key is set', async () => {
  const { url, requests } = await standIn()
  expect(await start({ OPENAI_API_KEY: 'secret-key', OPENAI_BASE_URL: `${url}/v1` })).toContain(
    'with text-embedding-3-small',
  )
  expect(requests[0].body.input.length).toBe(15)
})
