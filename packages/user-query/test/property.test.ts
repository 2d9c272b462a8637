import { afterAll, expect, it } from 'vitest'
import { QueryInputError } from '../../contract/src/index.js'
import { Random } from '../../testing/src/conformance/random.js'
import { ALL, CONDITIONS, URL_FORMS } from './forms.js'
import { idsOf, openForum, Post } from './forum.js'

const forum = await openForum('sqlite')
afterAll(() => forum.close())

const FORMS = Object.values(CONDITIONS).flatMap((rows) =>
  rows.flatMap((row) => row.slice(0, -1).map((text) => [text, row.at(-1)])),
)

it('joins any forms with and, or and not as their sets of rows join', async () => {
  const random = new Random(1)
  // Neighbouring paths share a row, and the last word is also a prefix, so those forms do not compose.
  const usable = FORMS.filter(([text]) => !/comments\.|sort:|tags\.|author\.age|apple/i.test(text))
  const expression = (depth) => {
    const kind = depth === 0 ? 'leaf' : random.pick(['and', 'or', 'not', 'leaf'])
    if (kind === 'leaf') return random.pick(usable)
    const [[a, left], [b, right]] = [expression(depth - 1), expression(depth - 1)]
    if (kind === 'not') return [`not (${a})`, ALL.filter((id) => !left.includes(id))]
    return [
      `(${a}) ${kind} (${b})`,
      ALL.filter((id) =>
        kind === 'and' ? left.includes(id) && right.includes(id) : left.includes(id) || right.includes(id),
      ),
    ]
  }
  for (let i = 0; i < 400; i++) {
    const [text, ids] = expression(3)
    expect(await idsOf(forum.posts().usingSearchString(text)), text).toEqual(ids)
    const rows = await forum.scout
      .applyQuery(forum.dataSource.createQueryBuilder(Post, 'p').orderBy('p.id'), text)
      .getMany()
    expect(
      rows.map(({ id }) => id),
      text,
    ).toEqual(ids)
  }
})

it('gives rows or a QueryInputError for mangled queries, and in lenient mode always rows', async () => {
  const random = new Random(2)
  const signs = [
    ...'"\'()[]{}*:,.~-!=<>\\%& \0',
    'null',
    'fields:',
    'sort:',
    '9999999999999999999999',
    '\ud83d',
    'constructor',
    '0000',
  ]
  const mangled = (texts) => {
    let text = random.pick(texts)
    for (let edits = 1 + random.below(3); edits > 0; edits--) {
      const at = random.below(text.length + 1)
      text =
        text.slice(0, at) + random.pick([random.pick(signs), random.pick(texts), '']) + text.slice(at + random.below(4))
    }
    return text
  }
  const strings = [...FORMS.map(([text]) => text), 'fields:title,comments.author,tags_count', 'limit:3 from:1']
  const urls = URL_FORMS.flat().filter((form) => typeof form === 'string')
  const outcomes = { rows: 0, refused: 0 }
  for (let i = 0; i < 1500; i++) {
    const [text, url] = [mangled(strings), mangled(urls)]
    await forum.posts().usingSearchString(text, { onError: 'lenient' }).get()
    for (const [input, make] of [
      [text, () => forum.posts().usingSearchString(text)],
      [url, () => forum.posts().filtered(url)],
      [text, () => forum.posts(text).extended()],
    ]) {
      try {
        await make().get()
        outcomes.rows++
      } catch (error) {
        expect(error, `${input}: ${error.stack}`).toBeInstanceOf(QueryInputError)
        outcomes.refused++
      }
    }
  }
  expect(Math.min(outcomes.rows, outcomes.refused)).toBeGreaterThan(1000)
})
