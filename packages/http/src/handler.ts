import { ConfigurationError, checkOptionNames, choices, hasCode, Pace, show } from '@typeorm-scout/contract'
import type { Scout } from '@typeorm-scout/core'
import type { SearchableTarget } from '@typeorm-scout/mapping'
import { withinBudget } from './budget.js'
import { type ExposeOptions, Exposure } from './exposure.js'
import { instantSearch } from './instantsearch/protocol.js'
import { type HttpLimits, jsonOf, limitsOf, tooLarge } from './limits.js'
import { type OpenApiDocument, type OpenApiOptions, openApiOf } from './openapi/document.js'
import type { Plain } from './record.js'
import { Refusal, refusalOf } from './refusal.js'
import { type Call, search, siteWide, suggest, syntax } from './routes.js'

export interface SearchHandlerOptions<Context> {
  /**
   * Runs once for each request. What it gives goes to every `scope`; a `Response` is sent instead of searching.
   * `passed` is the handler's second argument: in Express and Fastify, their own request.
   */
  readonly context?:
    | ((request: Request, passed: unknown) => Context | Response | Promise<Context | Response>)
    | undefined
  readonly limits?: Partial<HttpLimits> | undefined
  /** Is told of each error that the client sees only as a 500 or a 503. The default is `console.error`. */
  readonly onError?: ((error: unknown, request: Request) => unknown) | undefined
}

export interface SearchHandler<Context = Request> {
  (request: Request, passed?: unknown): Promise<Response>
  /** A new handler that also answers for an entity, under a name. */
  expose<T extends object>(
    name: string,
    entity: SearchableTarget<T>,
    options: ExposeOptions<NoInfer<T>, Context>,
  ): SearchHandler<Context>
  /**
   * An OpenAPI 3.0 document of this handler's routes, with only the fields and filters that are exposed.
   *
   * ```ts
   * app.get('/openapi.json', (_, response) => response.json(handler.openApi({ path: '/search' })))
   * ```
   */
  openApi(options?: OpenApiOptions): OpenApiDocument
}

const RESERVED = ['all', 'instantsearch', 'suggest', 'syntax']
/** What nginx logs for a client that has gone. */
const CLIENT_CLOSED = 499

/**
 * A `Request -> Response` function that searches what you expose, and nothing else.
 *
 * ```ts
 * const handler = searchHandler(scout).expose('posts', Post, { fields: ['id', 'title'], filters: ['status'] })
 * ```
 */
export function searchHandler<Context = Request>(
  scout: Scout,
  options: SearchHandlerOptions<Context> = {},
): SearchHandler<Context> {
  checkOptionNames('searchHandler', options, ['context', 'limits', 'onError'])
  return handlerOf({ scout, options, limits: limitsOf(options.limits), exposures: [] })
}

interface Setup<Context> {
  readonly scout: Scout
  readonly options: SearchHandlerOptions<Context>
  readonly limits: HttpLimits
  readonly exposures: readonly Exposure[]
}

function handlerOf<Context>(setup: Setup<Context>): SearchHandler<Context> {
  const { scout, limits, exposures } = setup
  const handler = (request: Request, passed?: unknown): Promise<Response> =>
    answer(setup, request, passed).catch((error: unknown) => failure(error, request, setup.options))
  const expose: SearchHandler<Context>['expose'] = (name, entity, options) => {
    const fail = (problem: string): never => {
      throw new ConfigurationError('INVALID_CONFIGURATION', `Cannot expose ${show(name)}: ${problem}`)
    }
    if (
      typeof name !== 'string' ||
      !/^[\w-]+$/.test(name) ||
      [...RESERVED, ...exposures.map((each) => each.name)].includes(name)
    )
      fail(`give a new name of letters, digits, "-" and "_", other than ${RESERVED.join(', ')}.`)
    // The types have done their work at the call.
    const added = new Exposure(
      scout,
      name,
      entity as SearchableTarget<Plain>,
      options as unknown as ExposeOptions<Plain, unknown>,
      limits,
    )
    if (added.isSiteWide && exposures.some((each) => each.isSiteWide && each.entity === added.entity))
      fail('its entity is in the site-wide search already. Give it siteWide: false.')
    return handlerOf({ ...setup, exposures: [...exposures, added] })
  }
  const openApi = (options: OpenApiOptions = {}): OpenApiDocument => openApiOf(exposures, limits, options)
  return Object.assign(handler, { expose, openApi })
}

async function answer<Context>(
  { scout, options, limits, exposures }: Setup<Context>,
  request: Request,
  passed: unknown,
): Promise<Response> {
  const started = performance.now()
  const { pathname, search: query, searchParams: parameters } = new URL(request.url)
  if (query.length > limits.bytes) throw tooLarge("The URL's query", limits)
  const context = options.context ? await options.context(request, passed) : request
  if (isResponse(context)) return context

  const named = (name: unknown): Exposure => {
    const exposure = exposures.find((each) => each.name === name)
    if (exposure) return exposure
    throw new Refusal(
      404,
      'NOT_FOUND',
      `There is nothing to search as ${show(name)}. ${choices(
        name,
        'Names',
        exposures.map((each) => each.name),
      )}`,
    )
  }
  // Only the end of the path counts, so that the handler works wherever it is mounted.
  const [last = '', before = ''] = pathname.split('/').filter(Boolean).reverse()
  const methods = last === 'instantsearch' ? ['POST'] : ['GET', 'HEAD']
  if (!methods.includes(request.method))
    return json({ error: { code: 'METHOD_NOT_ALLOWED', message: `Use ${methods[0]} here.` } }, 405, {
      allow: methods.join(', '),
    })
  const run = async (signal: AbortSignal): Promise<Plain> => {
    const call: Call = { parameters, context, limits, signal }
    if (last === 'instantsearch') return instantSearch(await jsonOf(request, limits), named, call)
    if (last === 'all') return siteWide(scout, exposures, call)
    if (last === 'suggest' || last === 'syntax') return (last === 'suggest' ? suggest : syntax)(named(before), call)
    return search(named(last), call)
  }
  return withinBudget(request.signal, limits, async (signal) => {
    const body = await run(signal)
    const milliseconds = Math.round(100 * (performance.now() - started)) / 100
    if (!Array.isArray(body.results)) return json({ ...body, milliseconds }, 200)
    // Twenty full pages with their facets are megabytes.
    const results = await Pace.of(signal).map(body.results, jsonText)
    return respond(`{"results":[${results.join(',')}],"milliseconds":${milliseconds}}`, 200)
  })
}

// Some servers put a class of their own in the place of the global one, so instanceof may miss a refusal.
function isResponse(value: unknown): value is Response {
  return value instanceof Response || Object.prototype.toString.call(value) === '[object Response]'
}

function failure<Context>(error: unknown, request: Request, { onError }: SearchHandlerOptions<Context>): Response {
  if (isResponse(error)) return error
  if (request.signal.aborted) return new Response(null, { status: CLIENT_CLOSED })
  const refusal = error instanceof Refusal ? error : refusalOf(error, ['LIMIT_EXCEEDED', 'UNSUPPORTED'])
  if (refusal) {
    const { status, code, message, position } = refusal
    return json({ error: { code, message, position } }, status)
  }
  if (onError) onError(error, request)
  else console.error(error)
  const isDown = (['ENGINE_FAILED', 'EMBEDDING_FAILED', 'CLOSED'] as const).some((code) => hasCode(error, code))
  return isDown
    ? json({ error: { code: 'UNAVAILABLE', message: 'Search is not available. Try again shortly.' } }, 503)
    : json({ error: { code: 'SERVER_ERROR', message: "The search failed. The server's log has the cause." } }, 500)
}

function jsonText(body: unknown): string {
  return JSON.stringify(body, (_, value) => (typeof value === 'bigint' ? String(value) : value))
}

function json(body: Plain, status: number, headers: Record<string, string> = {}): Response {
  return respond(jsonText(body), status, headers)
}

function respond(text: string, status: number, headers: Record<string, string> = {}): Response {
  return new Response(text, {
    status,
    // An answer may depend on who asks.
    headers: {
      'content-type': 'application/json; charset=utf-8',
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
      ...headers,
    },
  })
}
