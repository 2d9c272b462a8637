import { describe, expect, it } from 'vitest'
import { searchArray } from '../src/index.js'

const people = [
  {
    id: 'c',
    name: 'John Smith',
    age: 41,
    born: new Date('1983-05-01'),
    skills: ['go'],
    home: { city: 'Leeds' },
    password: 'swordfish',
  },
  {
    id: 'b',
    name: 'Joan Smithers',
    age: 29,
    born: new Date('1995-02-01'),
    skills: ['go', 'sql'],
    home: { city: 'York' },
    password: 'x',
  },
  { id: 'a', name: 'Ada', age: null, born: null, skills: [], home: null, password: 'x' },
]

describe('searchArray', () => {
  it('finds its fields by itself, and gives the very same objects', async () => {
    expect(await searchArray(people, 'jhon smi').first()).toBe(people[0])
    expect(await searchArray(people, 'york sql').keys()).toEqual(['b'])
    expect(await searchArray(people, 'swordfish').count()).toBe(0)
    expect(await searchArray(people).where('born', '>', '1990-01-01').orWhere('age', null).keys()).toEqual(['b', 'a'])
  })

  it('sorts, pages, counts facets and highlights', async () => {
    const options = { fields: ['name'], filterable: ['skills'], sortable: ['age'] }
    const page = await searchArray(people, 'smith', options)
      .orderBy('age')
      .facets('skills')
      .highlight()
      .paginate({ perPage: 1 })
    expect(page).toMatchObject({ total: 2, hits: [{ key: 'b', highlights: { name: 'Joan <mark>Smithers</mark>' } }] })
    expect(page.facets.skills).toEqual([
      { value: 'go', count: 2 },
      { value: 'sql', count: 1 },
    ])
  })

  it('keys items without an id by their place, and takes an empty array', async () => {
    expect(
      await searchArray(new Set([{ word: 'walked' }, { word: 'walks' }]), 'walking', { language: 'en' }).keys(),
    ).toEqual([0, 1])
    expect(
      await searchArray([], 'x', { fields: ['name'], filterable: ['age'] })
        .where('age', '>', 3)
        .get(),
    ).toEqual([])
  })

  it('refuses a field that no item has, and what needs a table', async () => {
    expect(() => searchArray(people, 'x', { fields: ['nmae'] })).toThrow('Did you mean "name"?')
    await expect(searchArray(people).toQueryBuilder()).rejects.toMatchObject({ code: 'UNSUPPORTED' })
  })
})
