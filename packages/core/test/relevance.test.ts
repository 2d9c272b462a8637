import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { EngineError } from '../../contract/src/index.js'
import { decodeEntities, stripHtml } from '../../text/src/html.js'
import { noteSchema } from './support/notes.js'
import { external, range, setup } from './support/setup.js'

async function notes(driver, texts, options = {}, scoutOptions = {}) {
  const Note = noteSchema({ fields: ['text'], filterable: ['stars'], ...options })
  const context = await setup('sqlite', [Note], { driver, ...scoutOptions })
  await context.manager.insert(
    Note,
    texts.map((text, place) => ({ id: place + 1, text, stars: place })),
  )
  const search = (text) => context.scout.search(Note, text)
  return { ...context, Note, search, ids: (text) => search(text).typoTolerance(0).orderBy('id').keys() }
}

function fileOf(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'scout-words-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(join(folder, 'words.txt'), bytes)
  return join(folder, 'words.txt')
}

describe.each(['index', 'collection'])('on %s', (driver) => {
  it('indexes and highlights what the filters leave of a text', async () => {
    const html = '<p class="lead">Caf&eacute;<br>au <b>l</b>ait</p><script>secret()</script>'
    const analysis = { filters: [stripHtml], queryFilters: [decodeEntities] }
    const { ids, search } = await notes(driver, [html], { analysis })
    expect(await Promise.all(['caf&eacute; lait', 'lead', 'secret'].map(ids))).toEqual([[1], [], []])
    expect((await search('cafe').highlight().hits())[0].highlights.text).toBe('<mark>Café</mark> au lait')
  })

  it('takes a tokenizer, a stemmer and a minimum length, also after merges', async () => {
    const analysis = {
      tokenizer: (text) => text.split(/\s+/),
      stemmer: (word) => word.replace(/ish$/, ''),
      minLength: 3,
    }
    const { ids, scout, manager, Note } = await notes(driver, ['a/b greenish tea', 'a b tea green'], { analysis })
    for (const id of range(3, 12)) {
      await manager.insert(Note, { id, text: 'other' })
      await scout.sync()
    }
    expect(await Promise.all(['a/b tea', 'green tea', 'greenish tea', 'zz tea'].map(ids))).toEqual([
      [1],
      [1, 2],
      [1, 2],
      [1, 2],
    ])
  })

  it('folds composed and decomposed letters, ß, Turkish i and Polish ł', async () => {
    const { ids } = await notes(driver, ['Straße', 'İSTANBUL', 'Diyarbakır', 'Wrocław', 'Zu\u0308rich'])
    const typed = ['STRASSE', 'istanbul', 'DIYARBAKIR', 'wroclaw', 'zürich']
    expect(await Promise.all(typed.map(ids))).toEqual([[1], [2], [3], [4], [5]])
  })

  it('marks typos, stems and accents, with offsets, own tags and snippets', async () => {
    const text = `${'Far away. '.repeat(20)}She was running to the Café in Lodnon. ${'Far away. '.repeat(20)}`
    const { search } = await notes(driver, [text], { language: 'en' })
    const [hit] = await search('runs cafe london').highlight({ pre: '[', post: ']', snippet: 50 }).hits()
    expect(hit.highlights.text).toMatch(/^….*\[running\] to the \[Café\] in \[Lodnon\].*…$/)
    expect(hit.highlights.text.replace(/[[\]…]/g, '').length).toBeLessThanOrEqual(50)
    expect(hit.matches[0].ranges.map((range) => text.slice(...range))).toEqual(['running', 'Café', 'Lodnon'])
  })

  it("keeps another tenant's words out of suggestions, through a default scope", async () => {
    const defaultScopes = { tenant: (builder) => builder.where('stars', 0) }
    const { search } = await notes(driver, ['project apollo', 'project aphrodite'], { defaultScopes })
    expect(await search('ap').suggest()).toEqual(['apollo'])
    expect(await search('aphrodit').didYouMean()).toEqual([])
    expect(await search('aphrodte').withoutScope('tenant').didYouMean()).toMatchObject([
      { text: 'aphrodite', count: 1 },
    ])
  })

  it("applies built-in presets, one's own, and the entity's, under later calls", async () => {
    const presets = { inside: { using: 'substring' } }
    const { search } = await notes(driver, ['Robert', 'Rupert'], { preset: 'phonetic' }, { presets })
    expect(await search('robert').keys()).toEqual([1, 2])
    expect(await search('robert').using('fuzzy').keys()).toEqual([1])
    expect(await search('uper').preset('inside').keys()).toEqual([2])
    expect(await search('the robret').preset(' Blog').keys()).toEqual([1])
    expect(() => search('x').preset('blgo')).toThrow('Did you mean "blog"?')
  })

  it("explains a hit's words and fields, and the entity's score hook", async () => {
    const searchScore = ({ stars }, score) => score + 100 * stars
    const { search } = await notes(driver, ['red fox', 'the red foxes jmup'], { language: 'en', searchScore })
    const { hits, stopWords } = await search('the fox jump').matchAny().explain()
    expect(stopWords).toEqual(['the'])
    expect(hits.map(({ key }) => key)).toEqual([2, 1])
    expect(hits[0].matches.map(({ found, kind }) => [found, kind])).toEqual([
      ['foxes', 'stem'],
      ['jmup', 'typo'],
    ])
    expect(hits[0].parts.at(-1)).toEqual({ kind: 'customScore', value: expect.closeTo(100) })
  })
})

describe('a file of stop words', () => {
  const list = '# German\r\n Über \r\nder, die | articles\r\n\r\n'
  it.each([
    ['UTF-8', Buffer.from(list)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${list}`)],
    ['UTF-16', Buffer.from(`\ufeff${list}`, 'utf16le')],
    ['UTF-16, big-endian', Buffer.from(`\ufeff${list}`, 'utf16le').swap16()],
    ['JSON', '["\\u00fcber", "der", "die"]'],
    ['Windows-1252', Buffer.from(list, 'latin1'), 'windows-1252'],
  ])('is read as %s', async (_, bytes, encoding = undefined) => {
    const { ids } = await notes('collection', ['Wolken'], { stopWords: { file: fileOf(bytes), encoding } })
    expect(await Promise.all(['über die der wolken', 'german wolken', 'articles wolken'].map(ids))).toEqual([
      [1],
      [],
      [],
    ])
  })

  it('names the line that is not UTF-8, and a file that is missing', async () => {
    const start = (file) => notes('collection', ['x'], { stopWords: { file } })
    await expect(start(fileOf(Buffer.from(list, 'latin1')))).rejects.toThrow(/line 2 of .* name its encoding/)
    await expect(start(`${fileOf('')}.gone`)).rejects.toThrow('cannot be read')
  })
})

describe('when an engine is down', () => {
  async function down(scoutOptions = {}) {
    const { engine, options } = external()
    const context = await notes('memory', ['red fox', 'blue fox'], {}, { ...options, ...scoutOptions })
    await context.scout.sync()
    const errors = context.expectErrors()
    const search = vi.spyOn(engine, 'search').mockRejectedValue(new EngineError('It is off.'))
    return { ...context, errors, broken: search }
  }

  it('asks the driver of fallback(), and reports the failure', async () => {
    const { search, errors, broken } = await down()
    await expect(search('fox').keys()).rejects.toMatchObject({ code: 'ENGINE_FAILED' })
    const page = await search('red').fallback({ driver: 'collection' }).paginate()
    expect([page.total, page.answeredBy, errors.length]).toEqual([1, { driver: 'collection', algorithm: 'fuzzy' }, 1])
    await expect(search('red').fallback({ driver: 'index' }).keys()).rejects.toThrow('Make it the "fallbackDriver"')
    broken.mockRestore()
    expect((await search('red').fallback({ driver: 'collection' }).paginate()).answeredBy.driver).toBe('memory')
  })

  it('asks the fallbackDriver, whose index follows every write', async () => {
    const { search, manager, Note } = await down({ fallbackDriver: 'index' })
    await manager.update(Note, 2, { text: 'red van' })
    const hits = await search('red').hits()
    expect(hits.map(({ key, answeredBy }) => [key, answeredBy.driver])).toEqual([
      [1, 'index'],
      [2, 'index'],
    ])
    expect((await search('van').cursor().next()).value.id).toBe(2)
  })

  it('does not hide a mistake in the query', async () => {
    const { search, broken } = await down({ fallbackDriver: 'collection' })
    broken.mockRejectedValue(new TypeError('a bug'))
    await expect(search('red').keys()).rejects.toThrow('a bug')
  })
})

it('tells of each search once, also on the diagnostics channel', async () => {
  const { search, scout } = await notes('index', ['red fox', 'blue fox'])
  const [events, published] = [[], []]
  const listener = (event) => published.push(event)
  scout.on('searched', (event) => events.push(event))
  subscribe('typeorm-scout:search', listener)
  onTestFinished(() => void unsubscribe('typeorm-scout:search', listener))
  await search(' phox ').fallback('metaphone').paginate({ perPage: 1 })
  await search('fo').suggest()
  const event = { entity: 'Note', text: 'phox', fields: ['text'], driver: 'index', algorithm: 'metaphone', count: 2 }
  expect(events).toEqual([{ ...event, cached: false, milliseconds: expect.any(Number) }])
  expect(published).toEqual(events)
})
