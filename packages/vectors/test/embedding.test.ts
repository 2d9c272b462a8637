import { databaseKinds, hasPgvector, speaksMysql } from '@typeorm-scout/test-servers'
import { describe, expect, it } from 'vitest'
import { Registry, uninstall } from '../../core/src/index.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { insertMany, openDatabase, QUIET, range, scoutObjects } from '../../core/test/support/setup.js'
import { BUILT_IN } from '../../scout/src/drivers.js'
import { fakeScout } from '../../testing/src/index.js'
import { wordEmbedding } from '../../testing/src/word-embedding.js'
import { splitPassages } from '../src/passages.js'

const TEXTS = ['red apple', 'green apple pie', 'blue sky']
const DEFINITION = { fields: ['text'], filterable: ['stars'], sortable: ['stars'], embedding: true }

/** The word model, which records its texts and fails when it is told to. */
function watched(more = {}) {
  const watch = { texts: [], failure: undefined }
  const embed = async (texts, request) => {
    const error = watch.failure?.(texts)
    if (error) throw error
    watch.texts.push(...texts)
    return wordEmbedding.embed(texts, request)
  }
  return Object.assign(watch, { embedding: { ...wordEmbedding, embed, ...more } })
}

async function notes(kind, driver, { definition = DEFINITION, model = watched(), texts = TEXTS } = {}) {
  const Note = noteSchema(definition)
  const app = await openDatabase(kind, [Note])
  await insertMany(
    app.manager,
    Note,
    texts.map((text, place) => ({ id: place + 1, text, stars: place })),
  )
  const open = (embeddings) => app.start({ ...QUIET, driver, embeddings })
  const scout = await open({ main: model.embedding })
  await scout.import(Note)
  const near = (text, own = scout) => own.search(Note, text).semantic({ minSimilarity: 0.1 })
  return { ...app, Note, scout, model, open, near }
}

const SETUPS = [...databaseKinds().map((kind) => ['index', kind]), ...(hasPgvector() ? [['pgvector', 'postgres']] : [])]

describe.each(SETUPS)('vectors on %s in %s', (driver, kind) => {
  it('embed a text once: not for other columns, other rows, rebuilds, or a query that is asked again', async () => {
    const { scout, Note, manager, model, near } = await notes(kind, driver)
    await manager.update(Note, 1, { stars: 9 })
    await manager.insert(Note, { id: 4, text: 'blue sky' })
    await scout.import(Note, { fresh: true })
    await scout.flush(Note)
    await scout.import(Note)
    expect([
      await near('sky').keys(),
      await near(' sky ').count(),
      await scout.search(Note).similarTo(3).take(1).keys(),
    ]).toEqual([[3, 4], 2, [4]])
    expect(model.texts).toEqual([...TEXTS, 'sky'])
  })

  it('lose nothing and fail no write while the provider is down', async () => {
    const { scout, Note, manager, model, near, expectErrors } = await notes(kind, driver)
    const errors = expectErrors()
    await near('apple').keys()
    model.failure = () => new Error('no route to host')
    await manager.update(Note, 3, { text: 'apple' })
    for (const _ of range(1, 4))
      await expect(scout.sync()).rejects.toThrow('The embedding "main" (word-counts) failed: no route to host')
    expect([await near('apple').keys(), errors.length > 0]).toEqual([[1, 2], true])
    await expect(near('new').keys()).rejects.toMatchObject({ code: 'EMBEDDING_FAILED' })
    if (driver === 'index') expect(await scout.search(Note, 'apple').count()).toBe(3)
    expect((await scout.status()).at(-1)).toMatchObject({ backlog: 1, failed: 0 })
    model.failure = undefined
    await scout.sync()
    expect([await near('apple').keys(), await near('new').keys()]).toEqual([[3, 1, 2], []])
  })

  it('answer throughout a change of model and dimensions, in the old process and the new', async () => {
    const {
      scout: old,
      Note,
      manager,
      open,
      near,
      warnings,
    } = await notes(kind, driver, { model: watched({ anyModel: true }) })
    const seen = new Set()
    const embed = (texts, request) => {
      seen.add(`${request.purpose} ${request.model}`)
      return wordEmbedding.embed(texts, request)
    }
    const next = await open({ main: { model: 'larger', dimensions: 512, embed, anyModel: true } })
    const both = () => Promise.all([old, next].map((each) => near('apple', each).keys()))
    expect([await both(), [...seen], warnings.map(({ code }) => code)]).toEqual([
      [
        [1, 2],
        [1, 2],
      ],
      ['query word-counts'],
      ['IMPORT_NEEDED'],
    ])
    await manager.insert(Note, { id: 4, text: 'apple' })
    const during = []
    await next.import(Note, { chunkSize: 1, onProgress: () => during.push(both()) })
    for (const found of [...(await Promise.all(during)), await both()])
      expect(found).toEqual([
        [4, 1, 2],
        [4, 1, 2],
      ])
    expect([seen.has('query larger'), (await next.embeddingOf(Note, 4)).passages[0].vector.length]).toEqual([true, 512])
    expect(await next.verify(Note)).toEqual({ rows: 4, missing: [], stale: [], orphaned: [] })
  })

  it('are removed with all else', async () => {
    const { scout, dataSource, model } = await notes(kind, driver)
    await scout.close()
    const registry = await Registry.load(
      { dataSource, env: {}, driver, embeddings: { main: model.embedding } },
      BUILT_IN,
    )
    await uninstall(registry)
    await registry.close(false)
    expect(await scoutObjects(dataSource)).toEqual([])
  })

  if (!speaksMysql(kind)) {
    it.each([
      ['cosine', [1, 2, 3], [1, 0.8, 0], [0, 0.2, 1]],
      ['inner-product', [2, 1, 3], [8, 2, 0], [-8, -2, 0]],
      ['l2', [1, 3, 2], [0.5, 0.309, 0.217], [1, 2.236, 3.606]],
    ])('measure by %s', async (distance, keys, scores, distances) => {
      const embedding = {
        model: 'plane',
        dimensions: 2,
        distance,
        embed: async (texts) => texts.map((text) => JSON.parse(text)),
      }
      const { scout, Note } = await notes(kind, driver, { model: { embedding }, texts: ['[1,0]', '[4,3]', '[0,1]'] })
      const hits = await scout.search(Note, '[2,0]').semantic().hits()
      expect(hits).toMatchObject(
        keys.map((key, i) => ({ key, score: expect.closeTo(scores[i]), distance: expect.closeTo(distances[i]) })),
      )
    })
  }
})

describe('embedding', () => {
  it('tells of each row whose vectors were saved for a new text', async () => {
    const { scout, Note, manager } = await notes('sqlite', 'index')
    const events = []
    scout.on('embedded', (event) => events.push(event))
    await manager.save(Note, [
      { id: 1, stars: 5 },
      { id: 2, text: 'blue sky' },
      { id: 4, text: 'new' },
    ])
    await scout.sync()
    const about = { entity: 'Note', index: 'notes__vectors', embedding: 'main', model: 'word-counts', passages: 1 }
    expect(events.sort((a, b) => a.key - b.key)).toEqual([
      { ...about, key: 2, created: false },
      { ...about, key: 4, created: true },
    ])
  })

  it('sets aside only the row whose text the provider refuses, and no row for a refusal of everything', async () => {
    const { scout, Note, manager, model, near, expectErrors } = await notes('sqlite', 'index')
    expectErrors()
    const refusal = Object.assign(new Error('unacceptable'), { status: 400 })
    model.failure = () => refusal
    await insertMany(
      manager,
      Note,
      range(4, 20).map((id) => ({ id, text: id === 9 ? 'poison' : `plum n${id}` })),
    )
    await expect(scout.sync()).rejects.toMatchObject({ code: 'SYNC_FAILED' })
    model.failure = (texts) => texts.includes('poison') && refusal
    await expect(scout.sync()).rejects.toThrow('Note 9: unacceptable')
    expect(await near('plum').count()).toBe(16)
  })

  it.each([
    [async (texts) => texts.map(() => [1, 2]), 'a vector of 2 dimensions, and "dimensions" is 256'],
    [async () => [], '0 vectors for 3 texts'],
    [async (texts) => texts.map(() => Array(256).fill(Number.NaN)), 'other than numbers'],
  ])('refuses what is no vector of the model', async (embed, message) => {
    await expect(notes('sqlite', 'index', { model: watched({ embed }) })).rejects.toThrow(message)
  })

  it('sends no uncommitted text to the provider', async () => {
    const { Note, manager, model, near } = await notes('sqlite', 'index')
    const undone = manager.transaction(async (inner) => {
      await inner.insert(Note, { id: 9, text: 'confidential apple' })
      expect(await near('apple').keys()).toEqual([1, 2])
      throw new Error('undo')
    })
    await expect(undone).rejects.toThrow('undo')
    expect([await near('apple').keys(), model.texts.includes('confidential apple')]).toEqual([[1, 2], false])
  })

  it('needs the earlier embedding until the import, if the new one cannot run it', async () => {
    const { scout, Note, open, near, model } = await notes('sqlite', 'index')
    await scout.close()
    const main = { ...wordEmbedding, model: 'another' }
    await expect(near('apple', await open({ main })).keys()).rejects.toMatchObject({
      code: 'INDEX_OUTDATED',
      message: expect.stringContaining('word-counts'),
    })
    const next = await open({ main, earlier: model.embedding })
    expect([await near('apple', next).keys(), (await next.status()).map(({ state }) => state)]).toEqual([
      [1, 2],
      ['ready', 'import needed'],
    ])
    await next.import(Note)
    expect((await next.status()).map(({ state }) => state)).toEqual(['ready', 'ready'])
  })

  it('forgets, at an import, vectors that nothing has used for a month', async () => {
    const { scout, Note, manager } = await notes('sqlite', 'index')
    await manager.delete(Note, 3)
    await manager.query('UPDATE scout_embeddings SET used_at = 0')
    await scout.import(Note)
    expect(await manager.query('SELECT count(*) AS n FROM scout_embeddings')).toEqual([{ n: 2 }])
  })

  it('keeps vectors beside an engine that has none, for every operation on the entity', async () => {
    for (const kind of ['sqlite', ...(hasPgvector() ? ['postgres'] : [])]) {
      const { scout, Note, near } = await notes(kind, 'database')
      expect((await scout.status()).map(({ driver }) => driver)).toEqual([
        'database',
        kind === 'sqlite' ? 'index' : 'pgvector',
      ])
      expect(await scout.search(Note, 'pie').hybrid({ minSimilarity: 0.1 }).highlight().hits()).toMatchObject([
        { key: 2, score: 1, highlights: { text: 'green apple <mark>pie</mark>' } },
      ])
      await scout.unsearchable(Note, 1)
      expect([
        await near('apple').keys(),
        (await scout.verify(Note, { repair: true })).missing,
        await near('apple').keys(),
      ]).toEqual([[2], [1], [1, 2]])
    }
  })

  it("takes a search string's words as the text, and the rest as conditions", async () => {
    for (const [driver, kind] of SETUPS.filter(([, kind]) => !speaksMysql(kind))) {
      const { near } = await notes(kind, driver)
      const found = (text) => near().usingSearchString(text).keys()
      expect([await found('apple sky stars>0'), await found('apple -red'), await found('apple "apple pie"')]).toEqual([
        [3, 2],
        [2],
        [2],
      ])
    }
  })

  it('refuses what it would have to drop, and wrong options', async () => {
    const { scout, Note, near, open, dataSource } = await notes('sqlite', 'index')
    for (const search of [near('a').matchPhrase(), near('a').typoTolerance(1), near('a').within('other')])
      await expect(search.keys()).rejects.toMatchObject({ code: 'UNSUPPORTED' })
    await expect(near('a').similarTo(1).keys()).rejects.toThrow('Call hybrid()')
    await expect(near().similarTo(99).keys()).rejects.toThrow('no searchable Note "99"')
    await expect(near('word '.repeat(3000)).keys()).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
    const all = scout.search(Note)
    const wrong = [
      () => all.nearestTo([0, 0]),
      () => all.nearestTo('1,2'),
      () => all.hybrid({ textWeight: -1 }),
      () => all.semantic({ minSimilarity: 'high' }),
    ]
    for (const use of wrong) expect(use).toThrow(expect.objectContaining({ code: 'INVALID_VALUE' }))
    expect(() => near('a').inTransaction(dataSource.createQueryRunner())).toThrow('Uncommitted rows have no vectors')
    await expect(open({})).rejects.toThrow('set OPENAI_API_KEY or GEMINI_API_KEY')
    await expect(open({ main: { ...wordEmbedding, dimensions: 0 } })).rejects.toThrow('"dimensions"')
    await expect(notes('sqlite', 'index', { definition: { ...DEFINITION, embedding: 'mian' } })).rejects.toThrow(
      'Did you mean "main"?',
    )
    await expect(
      notes('sqlite', 'index', { definition: { ...DEFINITION, embedding: { fields: ['stars'] } } }),
    ).rejects.toThrow('not in "fields"')
    await expect(notes('sqlite', 'pgvector')).rejects.toThrow('needs PostgreSQL')
    const plain = await notes('sqlite', 'index', { definition: { fields: ['text'] } })
    expect(() => plain.near('a')).toThrow('Give its @Searchable an "embedding"')
  })

  it('calls no provider under the fake or the null driver', async () => {
    const Note = noteSchema({ ...DEFINITION, embedding: 'openai' })
    const { dataSource, manager, start } = await openDatabase('sqlite', [Note])
    const [fake, off] = [await fakeScout({ dataSource }), await start({ driver: 'null' })]
    await manager.insert(Note, [
      { id: 1, text: 'blue sky' },
      { id: 2, text: 'red apple' },
    ])
    const found = await Promise.all([fake, off].map((scout) => scout.search(Note, 'apple').semantic().keys()))
    await fake.close()
    expect(found).toEqual([[2, 1], []])
  })
})

it('splits a long text at paragraphs, sentences or words, and loses none of it', () => {
  expect(
    splitPassages('One two three four. Five six\n\nSeven eight nine ten. Eleven twelve thirteen fourteen fifteen', 36),
  ).toEqual(['One two three four. Five six', 'Seven eight nine ten.', 'Eleven twelve thirteen fourteen', 'fifteen'])
  for (const text of ['😀'.repeat(100), `a${'😀'.repeat(100)}`, '鍵。'.repeat(99), `a${' '.repeat(500)}b`]) {
    const passages = splitPassages(text, 51)
    expect(passages.join('')).toBe(text.replaceAll(' ', ''))
    expect(passages.filter((each) => each.length > 51 || each === '' || !each.isWellFormed())).toEqual([])
  }
})
