import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chromium } from 'playwright-core'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { chromiumPath, hasMeilisearch, startMeilisearch } from '../../../packages/test-servers/src/index.js'
import { startExample } from './start-example.js'

const SHOTS = fileURLToPath(new URL('../.cache/screenshots', import.meta.url))
const soon = (read) => expect.poll(read, { timeout: 30_000 })

describe.runIf(chromiumPath()).each(['index', 'database', ...(hasMeilisearch() ? ['meilisearch'] : [])])(
  'the demo on %s',
  (driver) => {
    const folder = mkdtempSync(join(tmpdir(), 'scout-demo-'))
    let [demo, browser, server] = []
    beforeAll(async () => {
      mkdirSync(SHOTS, { recursive: true })
      server = driver === 'meilisearch' ? await startMeilisearch() : undefined
      demo = await startExample(new URL('..', import.meta.url), {
        SCOUT_DRIVER: driver,
        DEMO_DATABASE: join(folder, 'demo.db'),
        DEMO_LEAST_POPULATION: driver === 'index' ? '0' : '100000',
        ...(server && {
          MEILISEARCH_HOST: server.url,
          MEILISEARCH_KEY: server.key,
          SCOUT_PREFIX: `demo${process.pid}_`,
        }),
      })
      browser = await chromium.launch({ executablePath: chromiumPath() })
    }, 300_000)
    afterAll(async () => {
      await browser?.close()
      const errors = (await demo?.stop()) ?? ''
      await server?.stop()
      rmSync(folder, { recursive: true })
      expect(errors).toBe('')
    })

    async function open(hash = '', viewport = { width: 1100, height: 800 }) {
      const page = await browser.newPage({ viewport })
      const problems = []
      page.on('pageerror', (error) => problems.push(error))
      page.on('dialog', (dialog) => problems.push(dialog.message()) && dialog.dismiss())
      onTestFinished(async () => {
        await page.close()
        expect(problems).toEqual([])
      })
      await page.goto(`${demo.url}/${hash}`)
      await soon(() => page.textContent('#engine')).toBe(driver)
      return {
        page,
        names: () => page.locator('#hits h3').allTextContents(),
        shot: (name) => page.screenshot({ path: join(SHOTS, `${driver}-${name}.png`) }),
      }
    }

    it('searches, refines, ranges, sorts and pages with the stock widgets', async () => {
      const { page, names, shot } = await open()
      await soon(async () => (await names())[0]).toBe('Shanghai')
      await page.fill('#box input', 'san jos')
      await soon(() => page.locator('#hits h3').first().locator('mark').allTextContents()).toEqual([
        'San',
        expect.stringMatching(/^Jos/),
      ])
      expect(await page.textContent('#stats')).toMatch(/^[\d,]+ places in \d+ ms$/)

      await page.fill('#box input', '')
      await soon(async () => (await names())[0]).toBe('Shanghai')
      await page.fill('#countries input[type=search]', 'switz')
      await soon(() => page.locator('#countries .ais-RefinementList-labelText').allTextContents()).toEqual([
        'Switzerland',
      ])
      await page.click('#countries input[type=checkbox]')
      await soon(async () => (await names())[0]).toBe('Zürich')
      await soon(() => page.getAttribute('.ais-RangeInput-input--max', 'placeholder')).toBe('341730')
      await page.fill('.ais-RangeInput-input--min', '150000')
      await page.keyboard.press('Enter')
      await soon(names).toEqual(['Zürich', 'Genève', 'Basel'])
      await page.selectOption('#sort select', 'cities:name:asc')
      await soon(names).toEqual(['Basel', 'Genève', 'Zürich'])
      await shot('refined')

      await page.reload()
      await soon(async () => (await names())[0]).toBe('Shanghai')
      await page.click('#pages a[aria-label="Page 2"]')
      await soon(async () => (await names()).includes('Shanghai')).toBe(false)
      expect(await names()).toHaveLength(8)
    })

    it.runIf(driver !== 'database')('forgives a typo, and offers the right spelling', async () => {
      const { page, names, shot } = await open()
      await page.fill('#box input', 'san fransisco')
      await soon(() => page.textContent('#notice')).toBe('Did you mean san francisco?')
      await soon(async () => (await names())[0]).toBe('San Francisco')
      await shot('search')
      await page.click('#notice button')
      await soon(() => page.inputValue('#box input')).toBe('san francisco')
      await soon(() => page.textContent('#notice')).toBe('')
    })

    it.runIf(driver === 'index')(
      'sends one search for a burst of keys, and drops a reply that comes late',
      async () => {
        const { page, names } = await open()
        await soon(async () => (await names())[0]).toBe('Shanghai')
        const [asked, held] = [[], []]
        await page.route('**/instantsearch', (route) => {
          const { query } = route.request().postDataJSON().requests[0].params
          asked.push(query)
          return query === 'oslo' ? held.push(route) : route.continue()
        })
        await page.evaluate(() => {
          const input = document.querySelector('#box input')
          for (const value of ['o', 'os', 'osl', 'oslo'])
            Object.assign(input, { value }).dispatchEvent(new Event('input'))
        })
        await soon(() => asked).toEqual(['oslo'])
        await page.fill('#box input', 'lima')
        await soon(async () => (await names())[0]).toBe('Lima')
        await Promise.all([
          page.waitForResponse('**/instantsearch').then((late) => late.finished()),
          held[0].continue(),
        ])
        await page.waitForTimeout(200)
        expect((await names())[0]).toBe('Lima')
      },
    )

    it('has a site-wide box that works by keyboard, and fits a phone', async () => {
      const { page, names, shot } = await open('', { width: 375, height: 740 })
      await page.focus('#everything')
      await page.keyboard.type('portugal')
      await soon(() => page.locator('[role=option]').first().textContent()).toMatch(/^PortugalCountry/)
      await shot('phone-site-wide')
      await page.keyboard.press('ArrowDown')
      await page.keyboard.press('Enter')
      await soon(async () => (await names())[0]).toBe('Lisbon')
      await shot('phone')
      const width = () => page.evaluate(() => document.documentElement.scrollWidth)
      expect(await width()).toBe(375)
      await page.click('nav a[href="#admin"]')
      await page.waitForSelector('#rows tr')
      await shot('phone-admin')
      expect(await width()).toBe(375)
    })

    it('completes a search string, shows its errors in place, and finds an edit at once, as text', async () => {
      const { page, names, shot } = await open('#admin')
      await page.focus('#where')
      await page.keyboard.type('kind:cap')
      await soon(() => page.locator('[role=option]').allTextContents()).toEqual(['capitalvalue'])
      await page.keyboard.press('ArrowDown')
      await page.keyboard.press('Enter')
      await page.keyboard.type(' contry:Norway')
      await soon(() => page.textContent('#where-error u')).toBe('contry:Norway')
      expect(await page.textContent('#where-error')).toContain('Did you mean "country"?')
      await shot('admin')

      const html = '<img src=x onerror=alert(1)> Zzyzx & <b>Co</b>'
      await page.fill('#where', 'kind:capital country:Norway')
      await soon(() => page.textContent('#summary')).toMatch(/^1 row in/)
      await page.getByLabel('Name of Oslo').fill(html)
      await page.keyboard.press('Enter')
      await soon(() => page.textContent('#saved')).toContain('Saved')
      // A busy server can take longer to index than a search waits.
      const indexed = () => page.evaluate(async () => (await (await fetch('/search/cities?q=zzyzx')).json()).total)
      if (server) await soon(indexed).toBe(1)
      await page.click('nav a[href="#search"]')
      await page.fill('#box input', 'zzyzx')
      await soon(names).toEqual([html])
      await page.fill('#everything', 'zzyzx')
      await soon(() => page.locator('[role=option] span').allTextContents()).toEqual([html])
      expect(await page.locator('img').count()).toBe(0)
      await shot('html')
    })
  },
)
