import assert from 'node:assert/strict'
import type { Builder } from '@typeorm-scout/core'
import type { Item } from './entities.js'
import type { Checks } from './harness.js'

const DAY = 86_400_000

export const relevanceChecks: Checks = {
  async 'each algorithm has its own idea of a similar word'(h) {
    await h.given('Stephen', 'Steven', 'Robert', 'Rupert', 'smartphones', 'cat', 'international')
    if (!(await h.can('algorithms', () => h.search('x').using('soundex')))) return
    await h.ranks(h.search('stephen').using('metaphone'), [1, 2])
    await h.ranks(h.search('rupert').using('soundex'), [4, 3])
    await h.ranks(h.search('cot').using('levenshtein'), [6])
    await h.ranks(h.search('rabart').using('levenshtein').typoTolerance(1), [])
    await h.ranks(h.search('ontornotional').using('levenshtein').typoTolerance(3), [7])
    await h.ranks(h.search('smartfones').using('trigram'), [5])
    await h.ranks(h.search('smartfones').using('trigram', { threshold: 0.9 }), [])
    await h.ranks(h.search('intrntionl').using('similar-text'), [7])
    await h.ranks(h.search('PHONE').using('substring'), [5])
    await h.ranks(h.search('phome').using('substring'), [])
    // These letters stand together only across the end of one word and the start of the next.
    await h.ranks(h.search('atint').using('substring'), [])
  },

  async 'a partial match ranks below a prefix, and expansions can be bounded'(h) {
    await h.given('one smartphone', 'one phonebook', 'one phone', 'one phones', 'one prone')
    if (!(await h.can('algorithms', () => h.search('x').partialMatch()))) return
    await h.ranks(h.search('phone').partialMatch(), [3, 4, 2, 1, 5])
    await h.ranks(h.search('phone').partialMatch({ minLength: 6 }), [3, 4, 2, 5])
    await h.ranks(h.search('phone').maxExpansions(1), [3, 4])
    await h.ranks(h.search('phone').maxExpansions(0), [3])
  },

  async 'a fallback runs only when nothing is found, and the result says which answered'(h) {
    await h.given('Stephen', 'Steven')
    if (!(await h.can('algorithms', () => h.search('x').fallback('metaphone')))) return
    const answer = async (text: string, page = 1): Promise<unknown> => {
      const search = h.search(text).typoTolerance(0).fallback('substring').fallback('metaphone')
      const { total, answeredBy } = await search.paginate({ page })
      return [total, answeredBy?.algorithm]
    }
    assert.deepEqual(await answer('steven'), [1, 'fuzzy'])
    assert.deepEqual(await answer('steven', 2), [1, 'fuzzy'])
    assert.deepEqual(await answer('teve'), [1, 'substring'])
    assert.deepEqual(await answer('stefan'), [2, 'metaphone'])
  },

  async 'names and codes are found with or without their punctuation'(h) {
    await h.given("Pat O'Brien", 'Pat OBrien', 'SKU AB-1234/X', 'SKU AB1234', 'wi-fi', 'j.doe+news@example.com')
    const exact = (text: string): Builder<Item> => h.search(text).typoTolerance(0)
    await h.finds(exact('J.Doe+news@Example.com'), [6])
    if (!h.engine.capabilities.algorithms) return assert.ok((await exact('O’Brien').keys()).includes(1))
    for (const text of ["o'brien", 'O’Brien', 'obrien', 'pat obri']) await h.finds(exact(text), [1, 2])
    for (const text of ['ab-1234', 'AB1234', 'ab 1234', 'ab-12']) await h.finds(exact(text), [3, 4])
    await h.finds(exact('wifi'), [5])
  },

  async 'the characters of a Chinese or Japanese word must stand together'(h) {
    if (!h.engine.capabilities.algorithms) return
    await h.given('東京の天気', '京都の東', '我喜欢北京大学', 'ภาษาไทยง่ายมาก')
    await h.finds('東京', [1])
    await h.finds('天気 東京', [1])
    await h.finds('大学', [3])
    await h.finds('ไทย', [4])
  },

  async 'a search can bring its own synonyms and stop words'(h) {
    await h.given('red notebook', 'red laptop', 'red portable computer', 'portable radio')
    const exact = (text: string): Builder<Item> => h.search(text).typoTolerance(0)
    await h.finds(exact('the red laptop'), [])
    await h.finds(exact('the red laptop').ignoreStopWords(), [2])
    await h.finds(exact('cheap laptop').ignoreStopWords(['Cheap']), [2])
    const synonyms = { laptop: ['notebook', 'portable computer'] }
    if (!(await h.can('querySynonyms', () => exact('laptop').withSynonyms(synonyms)))) return
    await h.finds(exact('laptop').withSynonyms(synonyms), [1, 2, 3])
    await h.finds(exact('notebook').withSynonyms(synonyms), [1])
    await h.finds(exact('notebook').withSynonyms([['laptop', 'notebook']]), [1, 2])
  },

  async 'boosts lift a beginning, words that stand together, and recent rows'(h) {
    await h.given(
      { title: 'old red big fox', publishedAt: new Date(Date.now() - 40 * DAY) },
      { title: 'old big red fox', publishedAt: null },
      { title: 'red old big fox', publishedAt: new Date(Date.now() - 20 * DAY) },
    )
    if (!(await h.can('boosts', () => h.search('red').prefixBoost()))) return
    const factors = async (text: string, boosted: Builder<Item>): Promise<string[]> => {
      const [plain, hits] = [await h.search(text).hits(), await boosted.hits()]
      return hits.map(
        ({ key, score }) => `${key}: ${(score / (plain.find((hit) => hit.key === key)?.score ?? 0)).toFixed(2)}`,
      )
    }
    assert.deepEqual(await factors('red', h.search('red').prefixBoost()), ['3: 2.00', '1: 1.00', '2: 1.00'])
    assert.deepEqual(await factors('red fox', h.search('red fox').proximityBoost()), ['2: 1.50', '1: 1.25', '3: 1.17'])
    await h.ranks(h.search('fox').boostRecent(2, 'publishedAt'), [3, 1, 2])
    await h.ranks(h.search('fox').boostRecent(2, 'publishedAt', 10), [1, 2, 3])
    await h.ranks(h.search('fox').boostRecent(2, 'publishedAt', 50).take(2), [1, 3])
  },

  async 'a custom score orders all pages, not each by itself'(h) {
    await h.given(...[3, 9, 1, 7, 5].map((views) => ({ title: 'same', views })))
    const search = h.search('same').customScore(({ views }) => views ?? 0)
    const pages = [1, 2, 3].map(async (page) =>
      (await search.paginate({ page, perPage: 2 })).hits.map(({ key }) => key),
    )
    assert.deepEqual(await Promise.all(pages), [[2, 4], [5, 1], [3]])
  },

  async 'the parts of an explanation add up to the score'(h) {
    await h.given('red fox', { title: 'a fox', body: 'red foxes', publishedAt: new Date() }, 'blue van')
    const plain = h.search('red fox')
    const searches = [plain, plain.matchAny(), plain.customScore((_, score) => 3 * score + 1)]
    if (h.engine.capabilities.boosts) searches.push(plain.prefixBoost().proximityBoost().boostRecent(2, 'publishedAt'))
    if (h.engine.capabilities.booleanMode) searches.push(plain.inBooleanMode())
    for (const search of searches) {
      const { hits } = await search.explain()
      const scores = (await search.hits()).map(({ key, score }) => [key, score.toFixed(6)])
      const sums = hits.map(({ key, parts }) => [key, parts.reduce((sum, { value }) => sum + value, 0).toFixed(6)])
      assert.equal(hits.length, 2)
      assert.deepEqual(sums, scores)
    }
  },

  async 'suggestions and corrections come only from the rows that the filters admit'(h) {
    await h.given(
      { title: 'Johnny Walker', status: 'ours' },
      { title: 'Johanna Walker', status: 'ours' },
      { title: 'Johnny Cash', status: 'ours' },
      { title: 'Johannesburg Wakler', status: 'theirs' },
      { title: 'Johannesburg', status: 'theirs' },
      { title: 'Johannesburg', status: 'theirs' },
    )
    const ours = (text: string): Builder<Item> => h.search(text).where('status', 'ours')
    assert.deepEqual(await h.search('joh').suggest(2), ['Johannesburg', 'Johnny'])
    assert.deepEqual(await ours('joh').suggest(), ['Johnny', 'Johanna'])
    assert.deepEqual(await ours('cash JOH').suggest(), ['cash Johnny'])
    assert.deepEqual(await ours('').suggest(), [])
    if (!h.engine.capabilities.typos) return assert.rejects(ours('wakler').didYouMean(), { code: 'UNSUPPORTED' })
    const corrected = async (text: string): Promise<unknown> =>
      (await ours(text).didYouMean()).map(({ text, distance, count }) => [text, distance, count])
    assert.deepEqual(await corrected('wakler'), [['walker', 1, 2]])
    assert.deepEqual(await corrected('johnny walker'), [])
    assert.deepEqual(await corrected('johannesbrug'), [])
  },

  async 'a short page is the beginning of a long one, whatever it takes to fill it'(h) {
    const titles = ['carpenter', 'carpenters', 'carpentry', 'carpanter', 'karpanter', 'a carpenter bee', 'carpenterbee']
    await h.given(...[...titles, ...titles].map((title, views) => ({ title, body: 'wood', views })))
    for (const text of ['carpenter', 'wood carpenter', 'carpentre']) {
      for (const search of [h.search(text), h.search(text).where('views', '>', 4)]) {
        const all = (await search.paginate({ perPage: 20 })).hits.map(({ key }) => key)
        for (const count of [1, 3, 5, 9, 14]) await h.ranks(search.take(count), all.slice(0, count))
      }
    }
  },
}
