// The built handler's routes, parameters, answers and errors. It has no table of them to read, so it is called,
// in this process, with every word of the build as a path and as a parameter.
import { readdirSync, readFileSync } from 'node:fs'
import { createScout, EngineError } from 'typeorm-scout'
import { searchHandler } from 'typeorm-scout/http'
import options, { Note } from './sample-app.mjs'

const METHODS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE']
const NAME = 'NAME'
const SEARCHES = JSON.stringify({ requests: [{ indexName: NAME, params: { query: 'lantern', facets: ['stars'] } }] })
/** Queries that leave no list of an answer empty. */
const QUERIES = { [`/${NAME}`]: ['q=lantern&facets=stars'], [`/${NAME}/suggest`]: ['q=lant', 'q=lantren'] }

function wordsOfBuild() {
  const files = readdirSync('dist').filter((name) => name.endsWith('.mjs'))
  const words = files.flatMap((name) => readFileSync(`dist/${name}`, 'utf8').match(/\b[a-z]\w*(-\w+)*/g) ?? [])
  // Every parameter that begins so is ignored, and one stands for them all.
  return [...new Set([...words.filter((word) => !word.startsWith('utm_')), 'utm_source'])].sort()
}

/** A line for each leaf of a JSON value: `hits[].score: number`. */
function leavesOf(value, path = '') {
  if (Array.isArray(value)) return value.flatMap((each) => leavesOf(each, `${path}[]`))
  if (typeof value !== 'object' || value === null) return [`${path}: ${value === null ? null : typeof value}`]
  return Object.entries(value).flatMap(([key, each]) => leavesOf(each, path ? `${path}.${key}` : key))
}

function callerOf(scout, handlerOptions) {
  const exposed = { fields: ['id', 'text'], filters: ['stars'] }
  const handler = searchHandler(scout, { onError() {}, ...handlerOptions }).expose(NAME, Note, exposed)
  return async (method, path, init) => {
    const body = method === 'POST' ? SEARCHES : undefined
    const response = await handler(new Request(`http://localhost${path}`, { method, body, ...init }))
    const text = await response.text()
    return { status: response.status, headers: response.headers, json: text ? JSON.parse(text) : {} }
  }
}

async function routesOf(call, words) {
  const answers = async (method, path) => ![404, 405].includes((await call(method, path)).status)
  const routes = []
  for (const path of [`/${NAME}`, ...words.map((word) => `/${NAME}/${word}`)]) {
    // A path that takes other methods than GET gives a 405.
    if ((await call('GET', path)).status === 404) continue
    const methods = []
    for (const method of METHODS) if (await answers(method, path)) methods.push(method)
    // Only the end of a path counts, so some routes need no name before it.
    const short = path.slice(path.lastIndexOf('/'))
    routes.push({ methods, path: (await answers(methods[0], short)) ? short : path })
  }
  return routes
}

async function parametersOf(call, method, path, words) {
  // A parameter that takes a name refuses an unknown one with the same code.
  const value = path.includes(NAME) ? 'stars' : NAME
  const isKnown = async (word) => (await call(method, `${path}?${word}=${value}`)).json.error?.code !== 'UNKNOWN_FIELD'
  if (await isKnown('NO_SUCH_PARAMETER')) return ['any']
  const known = []
  for (const word of words) if (!['stars', 'id', 'text'].includes(word) && (await isKnown(word))) known.push(word)
  return known
}

async function sectionOf(call, { methods, path }, words) {
  const replies = await Promise.all(
    (QUERIES[path] ?? ['q=lantern']).map((query) => call(methods[0], `${path}?${query}`)),
  )
  const [{ status, headers }] = replies
  return [
    `# ${methods.join(', ')} ${path}`,
    `parameters that are read or ignored: ${(await parametersOf(call, methods[0], path, words)).join(', ')}`,
    `status: ${status}`,
    ...[...headers].map(([name, value]) => `${name}: ${value}`),
    ...[...new Set(replies.flatMap(({ json }) => leavesOf(json)))].sort().map((leaf) => `  ${leaf}`),
  ].join('\n')
}

async function errorsOf(scout) {
  const call = callerOf(scout)
  const failing = (error) => callerOf(scout, { context: () => Promise.reject(error) })('GET', `/${NAME}`)
  const replies = {
    'an unknown name': await call('GET', '/NOTHING'),
    'a wrong method': await call('DELETE', `/${NAME}`),
    'an unknown field': await call('GET', `/${NAME}?colour=red`),
    'a bad value': await call('GET', `/${NAME}?page=first`),
    'a bad search string': await call('GET', `/${NAME}?where=(stars:1`),
    'a body that is no JSON': await call('POST', '/instantsearch', { body: '{' }),
    'an unsupported parameter': await call('POST', '/instantsearch', {
      body: SEARCHES.replace('"query"', '"aroundLatLng"'),
    }),
    'a page too deep': await call('GET', `/${NAME}?page=1000`),
    'too many bytes': await call('GET', `/${NAME}?q=${'a'.repeat(70_000)}`),
    'a client that has gone': await call('GET', `/${NAME}`, { signal: AbortSignal.abort() }),
    'an engine that is down': await failing(new EngineError('down')),
    'any other failure': await failing(new Error('broken')),
  }
  const lines = Object.entries(replies).map(([cause, { status, json }]) => {
    const error = json.error ? ` ${json.error.code} { ${Object.keys(json.error).sort().join(', ')} }` : ''
    return `${cause}: ${status}${error}`
  })
  return ['# Errors', ...lines].join('\n')
}

export async function httpReport() {
  const settings = await options()
  const scout = await createScout(settings)
  scout.on('warning', () => {})
  try {
    await scout.import(Note)
    const [call, words] = [callerOf(scout), wordsOfBuild()]
    const sections = []
    for (const route of await routesOf(call, words)) sections.push(await sectionOf(call, route, words))
    return [...sections, await errorsOf(scout)].join('\n\n')
  } finally {
    await scout.close()
    await settings.dataSource.destroy()
  }
}
