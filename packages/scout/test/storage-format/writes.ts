const SEARCH = /\/(_search|search|multi_search|multi-search|query|browse)(\?|$)/
const TEXT_OR_LONG_INTEGER = /"(?:[^"\\]|\\.)*"|(?<![\d.])(-?\d{16,})(?![\d.e])/g

/** The requests that can change a server, with their bodies as they were sent. */
export function writesAmong(requests) {
  return requests
    .filter(({ method, url }) => method !== 'GET' && !SEARCH.test(url))
    .map(({ method, url, body }) => ({ method, path: url.replace(/[?&]x-algolia-agent=[^&]*/, ''), body }))
}

/** Each line's value. `JSON.parse` alone would round the 64-bit integers that Typesense gets. */
function parseLines(body) {
  const exact = body.replace(TEXT_OR_LONG_INTEGER, (text, digits) => (digits ? `{"integer":"${digits}"}` : text))
  return exact
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line))
}

const documents = (index, list, id) => list.map((document) => [`${index} document ${document[id]}`, document])
const settings = (index, body) => Object.entries(body).map(([name, value]) => [`${index} setting ${name}`, value])

/** What a write stores, as pairs of a place and a value. It gets the body's lines, and the route's groups. */
const ROUTES = {
  meilisearch: [
    [/^POST \/indexes$/, ([body]) => settings(body.uid, body)],
    [/^PATCH \/indexes\/([^/]+)\/settings$/, ([body], index) => settings(index, body)],
    [/^POST \/indexes\/([^/]+)\/documents$/, ([body], index) => documents(index, body, 'scout_id')],
  ],
  typesense: [
    [/^POST \/collections$/, ([body]) => settings(body.name, body)],
    [/^PUT \/aliases\/(.+)$/, ([body], alias) => settings(alias, body)],
    [/^PUT \/collections\/([^/]+)\/synonyms\/(.+)$/, ([body], index, id) => [[`${index} synonym ${id}`, body]]],
    [/^POST \/collections\/([^/]+)\/documents\/import$/, (lines, index) => documents(index, lines, 'id')],
    // It trims passages that a new index does not have.
    [/^DELETE \/collections\/[^/]+__vectors--a\/documents$/, () => []],
  ],
  elasticsearch: [
    [/^PUT \/(\w+)--[0-9a-f]{10}$/, ([body], index) => settings(index, body)],
    [
      /^POST \/(\w+)\/_bulk$/,
      (lines, index) =>
        lines.flatMap((line, place) => (place % 2 ? [] : [[`${index} document ${line.index._id}`, lines[place + 1]]])),
    ],
  ],
  algolia: [
    [/^PUT \/1\/indexes\/([^/]+)\/settings$/, ([body], index) => settings(index, body)],
    [
      /^POST \/1\/indexes\/([^/]+)\/synonyms\/batch$/,
      ([body], index) => body.map((synonym) => [`${index} synonym ${synonym.objectID}`, synonym]),
    ],
    [
      /^POST \/1\/indexes\/([^/]+)\/batch$/,
      ([body], index) =>
        documents(
          index,
          body.requests.map((request) => request.body),
          'objectID',
        ),
    ],
  ],
}

/** The settings, synonyms and documents that some writes leave on a server, however they are batched or repeated. */
export function contentOf(server, writes) {
  const stored = writes.flatMap((write) => {
    const route = `${write.method} ${write.path.split('?')[0]}`
    const [pattern, read] = ROUTES[server].find(([each]) => each.test(route)) ?? []
    if (!pattern) throw new Error(`Add what "${route}" stores to the routes of ${server}.`)
    return read(parseLines(write.body), ...route.match(pattern).slice(1))
  })
  return Object.fromEntries(stored)
}
