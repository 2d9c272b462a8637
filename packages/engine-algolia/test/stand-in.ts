// Algolia cannot be run locally. This keeps records as its documentation says it does, and refuses
// what that says it refuses. Its matching of text is naive: no typos, plurals or relevance.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { metersBetween } from '@typeorm-scout/query'
import { wordsOf } from '@typeorm-scout/text'

const refuse = (message, status = 400) => {
  throw Object.assign(new Error(message), { status })
}
const at = (record, path) => path.split('.').reduce((value, step) => value?.[step], record)
const listAt = (record, path) => [at(record, path) ?? []].flat()
const bare = (attribute) => attribute.replace(/^\w+\((.*)\)$/, '$1')

function condition(text, { attributesForFaceting = [] }) {
  const [, name, from, to] = text.match(/^([\w.]+):(-?\d+) TO (-?\d+)$/) ?? []
  if (name) {
    if (Math.max(-from, to) > 4_611_686_018_427_387) refuse(`filters: ${text} is out of range`)
    return { kind: 'number', test: (record) => listAt(record, name).some((value) => value >= from && value <= to) }
  }
  const [, not, facet, value] =
    text.match(/^(NOT )?([\w.]+):"?(\w[\w-]*)"?$/) ?? refuse(`filters: Unexpected token in ${text}`)
  // An undeclared facet is no error. It matches nothing.
  const declared = facet === 'objectID' || attributesForFaceting.map(bare).includes(facet)
  const has = (record) =>
    declared && listAt(record, facet).some((own) => String(own).toLowerCase() === value.toLowerCase())
  return { kind: 'facet', test: (record) => has(record) === !not }
}

function filterTest(filters = '', settings) {
  const groups = filters
    .split(' AND ')
    .filter(Boolean)
    .map((group) => {
      if (group.includes(' OR ') && !/^\([^()]*\)$/.test(group)) refuse('filters: filter (X AND Y) OR Z is not allowed')
      const conditions = group
        .replace(/^\((.*)\)$/, '$1')
        .split(' OR ')
        .map((text) => condition(text, settings))
      if (new Set(conditions.map(({ kind }) => kind)).size > 1)
        refuse('filters: Different types are not allowed in the same OR')
      return conditions
    })
  if (groups.flat().length > 1000) refuse('filters: too many filters')
  return (record) => groups.every((group) => group.some(({ test }) => test(record)))
}

function textTest({ query = '', ...params }, { settings, synonyms }) {
  if (Buffer.byteLength(query) > 512)
    refuse('Invalid value for "query" parameter, expected string shorter than 512 bytes')
  const attributes = params.restrictSearchableAttributes ?? (settings.searchableAttributes ?? []).map(bare)
  const words = wordsOf(query)
  return (record) => {
    if (words.length === 0) return true
    const texts = attributes
      .flatMap((name) => listAt(record, name))
      .map((text) => ` ${wordsOf(String(text)).join(' ')} `)
    const has = (part) => texts.some((text) => text.includes(part))
    if (params.advancedSyntax && query.startsWith('"')) return has(` ${words.join(' ')} `)
    const found = words.map(
      (word, place) =>
        has(place === words.length - 1 && params.queryType !== 'prefixNone' ? ` ${word}` : ` ${word} `) ||
        synonyms.some(({ input, synonyms: others }) => input === word && others.some((other) => has(` ${other} `))),
    )
    return params.optionalWords?.length > 0 ? found.some(Boolean) : found.every(Boolean)
  }
}

function ranked(records, { ranking = ['custom'], customRanking = [] }) {
  const criteria = ranking.flatMap((rule) => (rule === 'custom' ? customRanking : rule.includes('(') ? rule : []))
  const keyed = records.map((record) => ({ record, by: criteria.map((rule) => record[bare(rule)]?.slice(0, 50)) }))
  keyed.sort((a, b) => {
    const place = a.by.findIndex((value, i) => value !== b.by[i])
    const [x, y] = [a.by[place], b.by[place]]
    if (x === undefined || y === undefined) return Number(x === undefined) - Number(y === undefined)
    return x < y === criteria[place].startsWith('asc') ? -1 : 1
  })
  return keyed.map(({ record }) => record)
}

export async function startStandIn(apiKey) {
  const indexes = new Map()
  // Ids start at 1, since early clients take 0 for a missing one.
  const tasks = [undefined]
  const requests = []
  const existing = (name) => indexes.get(name) ?? refuse(`Index ${name} does not exist`, 404)
  const made = (name) =>
    indexes.get(name) ?? indexes.set(name, { settings: {}, records: new Map(), synonyms: [] }).get(name)
  const primaryOf = (name) => [...indexes.values()].find(({ settings }) => settings.replicas?.includes(name))
  // A task is carried out only when it has been asked after twice, so not waiting for it shows.
  const task = (work) => ({ taskID: tasks.push({ work, asked: 0 }) - 1 })

  function matches(name, params) {
    const index = existing(name)
    const { records } = primaryOf(name) ?? index
    const [lat, lng] = params.aroundLatLng?.split(',').map(Number) ?? []
    const isNear = ({ _geoloc }) =>
      lat === undefined || (_geoloc && metersBetween(_geoloc, { lat, lng }) <= params.aroundRadius)
    const all = [...records.values()].filter(filterTest(params.filters, index.settings)).filter(textTest(params, index))
    return ranked(all.filter(isNear), index.settings)
  }
  const shown = (records, { attributesToRetrieve: names }) =>
    records.map((record) =>
      Object.fromEntries(Object.entries(record).filter(([name]) => !names || names.includes(name))),
    )

  const routes = {
    'GET settings': (name) => existing(name).settings,
    'PUT settings': (name, body) =>
      task(() => {
        Object.assign(made(name).settings, body)
        body.replicas?.forEach(made)
      }),
    'GET task': (_, __, id) => {
      if (tasks[id].asked++ === 1) tasks[id].work()
      return { status: tasks[id].asked > 1 ? 'published' : 'notPublished' }
    },
    'POST batch': (name, { requests: writes }) => {
      writes.forEach(({ body }, position) => {
        const size = JSON.stringify(body).length
        if (size > 10_000)
          refuse(`Record at the position ${position} objectID=${body.objectID} is too big size=${size}/10000 bytes`)
      })
      return task(() => {
        const { records } = made(name)
        for (const { action, body } of writes)
          action === 'deleteObject' ? records.delete(body.objectID) : records.set(body.objectID, body)
      })
    },
    'POST synonyms': (name, body, action) =>
      task(() => Object.assign(made(name), { synonyms: action === 'clear' ? [] : body })),
    'POST operation': (name, { operation, destination, scope = [] }) => {
      if (operation === 'move' && indexes.get(name)?.settings.replicas?.length)
        refuse('An index with replicas cannot be moved')
      return task(() => {
        const source = indexes.get(name)
        for (const part of scope) made(destination)[part] = source[part]
        if (operation === 'copy' || !source) return
        indexes.set(destination, {
          ...source,
          settings: { ...source.settings, replicas: indexes.get(destination)?.settings.replicas },
        })
        indexes.delete(name)
      })
    },
    'DELETE ': (name) =>
      primaryOf(name) ? refuse('A replica must be unlinked first', 403) : task(() => indexes.delete(name)),
    'POST query': (name, params) => {
      const { offset = 0, length = params.hitsPerPage ?? 20, maxValuesPerFacet = 100 } = params
      if (length > 1000 || params.length === 0 || maxValuesPerFacet > 1000) refuse('Value out of range')
      const { paginationLimitedTo = 1000, attributesForFaceting = [] } = existing(name).settings
      const all = matches(name, params)
      const counts = (facet) => {
        const tally = new Map()
        for (const value of all.flatMap((record) => listAt(record, facet)))
          tally.set(value, (tally.get(value) ?? 0) + 1)
        return Object.fromEntries([...tally].sort((a, b) => b[1] - a[1]).slice(0, maxValuesPerFacet))
      }
      return {
        hits: shown(all.slice(offset, Math.min(offset + length, paginationLimitedTo)), params),
        nbHits: all.length,
        facets: Object.fromEntries(
          (params.facets ?? [])
            .filter((facet) => attributesForFaceting.includes(facet))
            .map((facet) => [facet, counts(facet)]),
        ),
      }
    },
    'POST browse': (name, params) => {
      const all = matches(name, params)
      const end = Number(params.cursor ?? 0) + 1000
      return { hits: shown(all.slice(end - 1000, end), params), ...(end < all.length && { cursor: String(end) }) }
    },
  }

  const server = createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString()
    const [, , , name, resource = '', rest] = new URL(request.url, 'http://localhost').pathname.split('/')
    const [route, body] = [`${request.method} ${resource}`, text ? JSON.parse(text) : undefined]
    response.setHeader('content-type', 'application/json')
    try {
      if (request.headers['x-algolia-api-key'] !== apiKey) refuse('Invalid Application-ID or API key', 403)
      requests.push({ route: rest === 'clear' ? 'clear' : route, body })
      response.end(JSON.stringify(routes[route](name, body, rest)))
    } catch ({ status = 500, message }) {
      response.writeHead(status).end(JSON.stringify({ message, status }))
    }
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    indexes,
    made,
    requests,
    stop() {
      server.closeAllConnections()
      server.close()
    },
  }
}
