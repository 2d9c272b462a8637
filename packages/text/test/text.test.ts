import { describe, expect, it } from 'vitest'
import {
  editDistance,
  fold,
  LANGUAGE_CODES,
  languageCode,
  loadLanguage,
  marked,
  matchedRanges,
  planQuery,
  tokenize,
  wordsOf,
} from '../src/index.js'

function seeded(seed: number) {
  let state = seed
  const below = (limit: number) => {
    state = (state * 48_271) % 2_147_483_647
    return state % limit
  }
  return (alphabet: string, longest: number) =>
    Array.from({ length: below(longest + 1) }, () => alphabet[below(alphabet.length)]).join('')
}

describe('words', () => {
  it.each([
    ['Łódź', 'lodz'],
    ['STRAẞE', 'strasse'],
    ['İstanbul ı', 'istanbul i'],
    ['Ærø', 'aero'],
    ['ΟΔΌΣ', 'οδοσ'],
    ['ﬁ Ａ²', 'fi a2'],
    ['Ёлка мой', 'елка мой'],
    ['Việt', 'viet'],
    ['がぎ हिंदी', 'がぎ हिंदी'],
    ['soft\u00adware', 'software'],
  ])('folds %s to %s', (text, folded) => {
    expect(fold(text)).toBe(folded)
    expect(fold(text.normalize('NFD'))).toBe(folded)
  })

  it.each([
    ["O'Brien <ob@example.org>", ['o', 'brien', 'ob', 'example', 'org']],
    ['C++, c# and abc++', ['c++', 'c#', 'and', 'abc']],
    ['SKU-42_b', ['sku', '42', 'b']],
    ['東京tower🗼', ['東', '京', 'tower', '🗼']],
    ['ภาษาไทย', ['ภาษา', 'ไทย']],
    ['a\u00a0b\ud800c', ['a', 'b', 'c']],
    ['x'.repeat(200), ['x'.repeat(128)]],
  ])('splits %s', (text, words) => {
    expect(wordsOf(text)).toEqual(words)
  })

  it('splits ASCII alike on the fast path and the general one', () => {
    const text = seeded(1)
    for (let i = 0; i < 2000; i++) {
      const sample = text("aCcFf+#1 _-'", 12)
      expect(wordsOf(sample)).toEqual(tokenize(sample).map(({ word }) => word))
    }
  })
})

describe('edit distance', () => {
  const naive = (a: string, b: string): number => {
    if (!a || !b) return a.length + b.length
    const swap = a.length > 1 && a[0] === b[1] && a[1] === b[0] ? 1 + naive(a.slice(2), b.slice(2)) : 99
    return Math.min(
      swap,
      Number(a[0] !== b[0]) + naive(a.slice(1), b.slice(1)),
      1 + naive(a.slice(1), b),
      1 + naive(a, b.slice(1)),
    )
  }

  it('agrees with the recursive definition', () => {
    const word = seeded(2)
    for (let i = 0; i < 3000; i++) {
      const [a, b, limit] = [word('abc', 6), word('abc', 6), i % 3]
      expect([a, b, editDistance(a, b, limit)]).toEqual([a, b, Math.min(naive(a, b), limit + 1)])
    }
  })
})

describe('languages', () => {
  it.each(LANGUAGE_CODES)('has a stemmer and stop words for %s', async (code) => {
    const language = await loadLanguage(code)
    expect(language.stopWords.size).toBeGreaterThan(10)
    expect(language.stem('123')).toBe('123')
  })

  it('stems folded words', async () => {
    const [german, russian] = [await loadLanguage('de'), await loadLanguage('ru')]
    expect(german.stem(fold('Häuser'))).toBe(german.stem('haus'))
    expect(russian.stem(fold('красный'))).toBe(russian.stem(fold('красная')))
  })

  it('reads a name as people write it', () => {
    expect([' EN ', 'en-GB', 'pt_BR', 'French', 'xx'].map(languageCode)).toEqual(['en', 'en', 'pt', 'fr', undefined])
  })
})

describe('a query', () => {
  const plan = (text, match = 'all', language = undefined) => planQuery({ text, match, typos: 2 }, language)

  it('allows typos in its first 32 words only', () => {
    const words = Array.from({ length: 40 }, (_, i) => `wor${'d'.repeat(i + 1)}`)
    expect(plan(words.join(' ')).words.filter(({ typos }) => typos > 0)).toHaveLength(32)
  })

  it('has no prefix when its last word is a stop word, or stands earlier too', async () => {
    expect(plan('cat of', 'all', await loadLanguage('en')).words).toMatchObject([{ text: 'cat', prefix: false }])
    expect(plan('ca ca').words).toMatchObject([{ text: 'ca', prefix: false }])
  })

  it('highlights stems, a phrase only where it stands, and neighbouring characters as one', async () => {
    const highlight = (text, query, tag) =>
      marked(text, matchedRanges(text, query), { pre: `<${tag}>`, post: `</${tag}>` })
    expect(highlight('She runs', plan('running', 'all', await loadLanguage('en')), 'b')).toBe('She <b>runs</b>')
    expect(highlight('b a b', plan('a b', 'phrase'), 'b')).toBe('b <b>a</b> <b>b</b>')
    expect(highlight('東京都', plan('東京'), 'b')).toBe('<b>東京</b>都')
    expect(highlight('</b><b> amp', plan('amp'), 'b')).toBe('&lt;/b&gt;&lt;b&gt; <b>amp</b>')
  })
})
