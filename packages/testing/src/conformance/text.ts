import assert from 'node:assert/strict'
import type { Builder } from '@typeorm-scout/core'
import { Article } from './entities.js'
import { type Checks, range } from './harness.js'

export const textChecks: Checks = {
  async 'empty, blank and * match every row, and 0 is a word'(h) {
    await h.given('Area 0', 'Area 51', { title: null })
    for (const text of ['', '  \t', '*', ' * ']) await h.ranks(text, [1, 2, 3])
    await h.ranks(h.search(), [1, 2, 3])
    await h.ranks('0', [1])
  },

  async 'text is never syntax'(h) {
    await h.given('red fox', 'red', 'blue or red fox')
    for (const text of [
      'red -fox',
      '"red" fox',
      '+red +fox*',
      '(red) [fox]',
      'red:fox',
      "red' fox\\",
      'red && !fox',
      'red% _fox',
    ]) {
      await h.finds(text, [1, 3])
    }
    await h.finds('red OR fox', [3])
    for (const text of [
      '"',
      '\\',
      '%',
      '((',
      "'; DROP TABLE x; --",
      '\0',
      '\ud800',
      'constructor',
      '__proto__',
      'z'.repeat(10_000),
    ]) {
      await h.finds(text, [])
    }
  },

  async 'all words must match, in any field'(h) {
    await h.given({ title: 'green tea', body: 'from Japan' }, { title: 'green', tags: ['japan'] }, 'green tea', {
      body: 'Japan',
    })
    await h.finds('japan green', [1, 2])
    await h.finds('tea japan green', [1])
    await h.finds('green coffee', [])
  },

  async 'every word of a long text counts'(h) {
    const words = range(1, 30).map((n) => `w${n}x`)
    await h.given(
      { body: words.join(' ') },
      { body: words.slice(0, -1).join(' ') },
      { body: words.slice(1).join(' ') },
      'w30x',
    )
    await h.finds(words.join(' '), [1])
    await h.finds(h.search(words.join(' ')).matchAny(), [1, 2, 3, 4])
  },

  async 'words are the same in every script, and c++ is not c'(h) {
    await h.given('C++ primer', 'C primer', 'Łódź Straße', '東京都の天気', 'mail: ada@example.com', 'हिन्दी 🔑')
    await h.finds('c++ primer', [1])
    await h.finds('c primer', [2])
    await h.finds('lodz strasse', [3])
    await h.finds('天気', [4])
    await h.finds('example', [5])
    for (const text of ['हिन्दी', '🔑']) await h.finds(text, [6])
  },

  async 'matchAny takes one word, and ranks more words first'(h) {
    await h.given('red car', 'blue van', 'red van', 'pink bus')
    const ids = await h.search('van red').matchAny().keys()
    assert.deepEqual([ids[0], ids.toSorted()], [3, [1, 2, 3]])
    await h.finds(h.search('van red').matchAny().matchAll(), [3])
  },

  async 'only the last word is also a prefix'(h) {
    await h.given('Samuel Jackson', 'Sam Jackson')
    await h.finds('samuel ja', [1])
    await h.finds('sam jackson', [2])
    await h.finds('jackson sam', [1, 2])
    await h.finds('son', [])
    await h.finds('jackson ja', [1, 2])
  },

  async 'case and accents do not matter'(h) {
    await h.given('Crème BRÛLÉE', 'creme brulee', 'Cre\u0300me bru\u0302le\u0301e', 'МОСКВА')
    const exact = (text: string): ReturnType<typeof h.search> => h.search(text).typoTolerance(0)
    for (const text of ['creme brulee', 'CRÈME Brûlée', 'cre\u0300me']) await h.finds(exact(text), [1, 2, 3])
    await h.finds(exact('москва'), [4])
  },

  async 'one typo from four letters, two from eight, a swap is one, and none in numbers'(h) {
    await h.given('john', 'cat', 'elephant', 'giraffe', '12345')
    if (!(await h.can('typos', () => h.search('jhon').typoTolerance(2)))) return h.finds('jhon', [])
    for (const text of ['jhon', 'jahn', 'johnn', ...(h.ownMatching ? [] : ['kohn'])]) await h.finds(text, [1])
    for (const text of ['cot', 'act', 'jaan', 'gyraffo', 'olofhant', '12354', '12346']) await h.finds(text, [])
    for (const text of ['elefhent', 'elphant', ...(h.ownMatching ? [] : ['leephatn'])]) await h.finds(text, [3])
    await h.finds(h.search('jhon').typoTolerance(0), [])
    await h.finds(h.search('elepha').typoTolerance(0), [3])
    if (await h.can('typoLimit', () => h.search('jhon').typoTolerance(1)))
      await h.finds(h.search('elefhent').typoTolerance(1), [])
  },

  async 'exact beats prefix beats typo'(h) {
    await h.given('the cart stood', 'the cardigan stood', 'the card stood', {
      body: 'a long text in which one card stood alone',
    })
    await h.ranks('card', h.engine.capabilities.typos ? [3, 4, 2, 1] : [3, 4, 2])
  },

  async 'a field that equals the whole query ranks first'(h) {
    await h.given(h.ownMatching ? 'York is New' : 'York New', 'New York New York', 'New York City', {
      title: 'Notes',
      body: 'new york',
    })
    assert.equal((await h.search('New York').keys())[0], 4)
  },

  async 'a heavier field ranks first'(h) {
    await h.given({ title: 'one two', body: 'needle three' }, { title: 'needle two', body: 'one three' })
    await h.ranks('needle', [2, 1])
    const reweighted = (): ReturnType<typeof h.search> => h.search('needle').searchIn({ title: 1, body: 10 })
    if (await h.can('queryWeights', reweighted)) await h.ranks(reweighted(), [1, 2])
    const [best, other] = await h.search('needle').hits()
    assert.ok(best && other && best.score > other.score)
  },

  async 'searchIn and except choose the fields'(h) {
    await h.given('needle', { body: 'needle' }, { tags: ['needle'] }, { title: 'needle', body: 'thread' })
    await h.finds(h.search('needle').searchIn(['body', 'tags']), [2, 3])
    await h.finds(h.search('needle').except('tags'), [1, 2, 4])
    await h.finds(h.search('needle thread').searchIn('title'), [])
  },

  async 'a phrase is whole words in order, within one value'(h) {
    await h.given(
      'The Quick, brown fox',
      'brown quick fox',
      { title: 'quick', body: 'brown' },
      { tags: ['quick', 'brown'] },
      'quick brownie',
      { body: 'quick quick quick brown' },
    )
    const phrase = (text: string): ReturnType<typeof h.search> => h.search(text).matchPhrase()
    if (!(await h.can('phrases', () => phrase('quick brown')))) return
    await h.finds(phrase('quick brown'), [1, 6])
    await h.finds(phrase('quick quick brown'), [6])
    await h.finds(phrase('quick brown').searchIn('body'), [6])
    await h.finds(phrase('quikc brown'), [])
  },

  async 'a language brings stemming and stop words'(h) {
    const texts = ['She runs daily', 'running water', 'a run', 'the runway', 'to be or not to be']
    await h.fill(
      Article,
      texts.map((text) => ({ text })),
    )
    const ids = (text: string): Promise<number[]> => h.scout.search(Article, text).typoTolerance(0).orderBy('id').keys()
    assert.deepEqual(await ids('running'), [1, 2, 3])
    assert.deepEqual(await ids('the runs of waters'), [2])
    assert.deepEqual(await ids('runni'), [2])
    assert.deepEqual(await ids('to be'), [5])
    const counted = async (builder: Builder<Article>): Promise<unknown> => {
      const { hits, total } = await builder.orderBy('id').paginate({ perPage: 2, page: 1 })
      return [hits.map(({ key }) => key), total]
    }
    assert.deepEqual(await counted(h.scout.search(Article, 'running')), [[1, 2], 3])
    assert.deepEqual(await counted(h.scout.search(Article, 'runs waters').matchAny()), [[1, 2], 3])
    if (h.engine.capabilities.typos) assert.deepEqual(await counted(h.scout.search(Article, 'runs watter')), [[2], 1])
    await h.given('running')
    await h.finds(h.search('runs').typoTolerance(0), [])
  },

  async 'highlights are escaped HTML'(h) {
    await h.given({ title: '<b>Café</b> & "cake"', tags: ['cakes', '<i>'] })
    const [hit] = await h.search('cafe cak').highlight().hits()
    assert.deepEqual(hit?.highlights, {
      title: '&lt;b&gt;<mark>Café</mark>&lt;/b&gt; &amp; &quot;<mark>cake</mark>&quot;',
      tags: ['<mark>cakes</mark>', '&lt;i&gt;'],
    })
  },
}
