import { describe, expect, it } from 'vitest'
import { searchArray } from '../src/index.js'
import { noteSchema } from './support/notes.js'
import { external, setup } from './support/setup.js'

const items = (...names) => names.map((name, place) => ({ id: place + 1, name }))

describe('synonyms, stop words and typo rules', () => {
  it('ranks the typed word above its synonym, and finds other forms of a synonym', async () => {
    const Note = noteSchema({
      fields: ['text'],
      language: 'en',
      synonyms: [['sofa', 'couch'], { from: 'IT', to: 'information technologies' }],
    })
    const { scout, manager } = await setup('sqlite', [Note])
    const texts = ['two couches', 'two sofa', 'technology of information jobs', 'technology jobs']
    await manager.insert(
      Note,
      texts.map((text, place) => ({ id: place + 1, text })),
    )
    expect(await scout.search(Note, 'sofa').keys()).toEqual([2, 1])
    expect(await scout.search(Note, 'it jobs').keys()).toEqual([3])
    expect((await scout.search(Note, 'it sofa').matchAny().keys()).sort()).toEqual([1, 2, 3])

    const { hits } = await scout.search(Note, 'sofa').explain()
    expect(hits[1].matches).toMatchObject([{ word: 'sofa', found: 'couches', kind: 'synonym' }])
  })

  it('forgives no typo with typos: false, and highlights none in a field that is spared', async () => {
    expect(await searchArray(items('table'), 'tible', { typos: false }).count()).toBe(0)
    const search = searchArray([{ name: 'table', code: 'table' }], 'tible', {
      fields: ['name', 'code'],
      typos: { exceptFields: ['code'] },
    })
    expect((await search.highlight().hits())[0].highlights).toEqual({ name: '<mark>table</mark>', code: 'table' })
  })

  it.each([
    [{ synonyms: { sofa: 5 } }, '"synonyms" must be a list of groups'],
    [{ synonyms: ['sofa', 'couch'] }, '"synonyms" must be a list of groups'],
    [{ synonyms: [['and', '&']] }, 'the synonym "&" has no word'],
    [{ synonyms: [['usa', 'united states of america']] }, 'has more than 3 words'],
    [{ stopWords: 'the' }, '"stopWords" is "the". Give a list of texts'],
    [{ typos: 1 }, '"typos" is 1. Give false, or an object'],
    [{ typos: { onetypo: 5 } }, 'Did you mean "oneTypo"?'],
    [{ typos: { oneTypo: 9, twoTypos: 8 } }, '"typos.twoTypos" is 8. Give a number of letters from 9'],
    [{ typos: { exceptFields: ['nmae'] } }, 'Did you mean "name"?'],
  ])('refuses %j', (options, message) => {
    expect(() => searchArray(items('a'), 'a', options)).toThrow(message)
  })
})

describe('searchToken', () => {
  it('holds the conditions and default scopes, and refuses what a token would drop', async () => {
    const defaultScopes = { tenant: (notes) => notes.where('stars', 7).orderBy('id') }
    const Note = noteSchema({ fields: ['text', 'stars'], filterable: ['stars'], defaultScopes })
    const { scout } = await setup('sqlite', [Note], external().options)
    const notes = scout.search(Note)
    const { parameters, expiresAt } = await notes.where('id', 1).searchToken({ expiresIn: '90' })
    expect(parameters.filter.filters).toMatchObject([
      { field: 'stars', value: 7 },
      { field: 'id', value: 1 },
    ])
    expect(Math.round((expiresAt - Date.now()) / 90_000)).toBe(1)
    for (const builder of [
      scout.search(Note, 'text'),
      notes.except('stars'),
      notes.take(5),
      notes.query((qb) => qb),
      notes.whereSearchable((qb) => qb),
    ])
      await expect(builder.searchToken()).rejects.toThrow('A search token holds only')
    await expect(notes.searchToken({ expiresIn: 0 })).rejects.toThrow('expiresIn')
  })
})

it('refuses an AbortController in place of its signal', () => {
  expect(() => searchArray([]).signal(new AbortController())).toThrow('pass its "signal"')
})
