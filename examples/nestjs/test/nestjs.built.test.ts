import { expect, it, onTestFinished } from 'vitest'
import { startExample } from '../../instant-search/test/start-example.js'

it('searches, finds a new book at once, and ends cleanly on SIGTERM', async () => {
  const { url, stop } = await startExample(new URL('..', import.meta.url))
  onTestFinished(stop)
  const titles = async (query) => (await (await fetch(`${url}/books?${query}`)).json()).books.map(({ title }) => title)
  expect(await titles('q=frankenstien')).toEqual(['Frankenstein'])
  expect(await titles('q=jane&year=(gt)1820')).toEqual(['Jane Eyre'])
  const body = JSON.stringify({ title: 'Dracula', author: 'Bram Stoker', year: 1897 })
  await fetch(`${url}/books`, { method: 'POST', headers: { 'content-type': 'application/json' }, body })
  expect(await titles('q=drac')).toEqual(['Dracula'])
  expect((await fetch(`${url}/books?yaer=1`)).status).toBe(400)
  expect(await stop()).toBe('')
})
