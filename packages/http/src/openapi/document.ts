import { checkOptionNames, invalidOption, show } from '@typeorm-scout/contract'
import type { Exposure } from '../exposure.js'
import type { HttpLimits } from '../limits.js'
import { DEFAULT_SUGGESTIONS, MOST_SUGGESTIONS } from '../routes.js'
import {
  ERROR_ANSWER,
  INSTANTSEARCH_ANSWER,
  SUGGEST_ANSWER,
  SYNTAX_ANSWER,
  searchAnswer,
  siteWideAnswer,
} from './answers.js'
import {
  count,
  facetParameters,
  filterParameters,
  namesParameter,
  orderParameters,
  pageParameters,
  parameter,
  textParameter,
} from './parameters.js'
import { listOf, objectOf, type Schema, STRING } from './schemas.js'

export interface OpenApiOptions {
  /** Where the handler is mounted, such as `/search`. The default is the root. */
  readonly path?: string | undefined
  /** The default is `Search`. */
  readonly title?: string | undefined
  /** Of your API. The default is `1.0.0`. */
  readonly version?: string | undefined
}

/** It has no references, so its `paths` can be copied into another document. */
export interface OpenApiDocument {
  openapi: string
  info: { title: string; version: string }
  paths: Record<string, object>
}

const json = (schema: Schema): Schema => ({ content: { 'application/json': { schema } } })

function operation(operationId: string, summary: string, input: Schema, answer: Schema): Schema {
  const responses = {
    200: { description: 'The answer.', ...json(answer) },
    400: { description: 'Wrong input, or too much of it. The message can be shown.', ...json(ERROR_ANSWER) },
    413: { description: 'The request has too many bytes.', ...json(ERROR_ANSWER) },
    500: { description: 'The search failed.', ...json(ERROR_ANSWER) },
    503: { description: 'The search engine is down.', ...json(ERROR_ANSWER) },
  }
  return { operationId, summary, tags: ['search'], ...input, responses }
}

function get(operationId: string, summary: string, parameters: readonly Schema[], answer: Schema): Schema {
  return { get: operation(operationId, summary, { parameters }, answer) }
}

function routesOf(exposure: Exposure, limits: HttpLimits): [string, Schema][] {
  const { name } = exposure
  const narrowing = [textParameter(limits), ...filterParameters(exposure)]
  const paged = [...orderParameters(exposure), ...pageParameters(limits), ...facetParameters(exposure, limits)]
  const limit = parameter('limit', 'The most of each kind.', count(MOST_SUGGESTIONS, DEFAULT_SUGGESTIONS))
  return [
    [name, get(`search_${name}`, `Search ${name}`, [...narrowing, ...paged], searchAnswer(exposure))],
    [`${name}/suggest`, get(`suggest_${name}`, 'Complete and correct a text', [...narrowing, limit], SUGGEST_ANSWER)],
    [`${name}/syntax`, get(`syntax_${name}`, 'The fields and forms of a search string', [], SYNTAX_ANSWER)],
  ]
}

function siteWideRoute(exposures: readonly Exposure[], limits: HttpLimits): [string, Schema][] {
  const listed = exposures.filter(({ isSiteWide }) => isSiteWide)
  if (listed.length === 0) return []
  const names = listed.map(({ name }) => name)
  const parameters = [
    textParameter(limits),
    ...namesParameter('in', 'What to search. The default is all.', names),
    ...pageParameters(limits),
  ]
  return [['all', get('search_all', `Search ${names.join(', ')} at once`, parameters, siteWideAnswer(listed))]]
}

function instantSearchRoute(limits: HttpLimits): [string, Schema] {
  const request = objectOf({ indexName: STRING }, { params: { type: 'object' } })
  const body = objectOf({ requests: { ...listOf(request), maxItems: limits.searches } })
  const input = { requestBody: { required: true, ...json(body) } }
  const post = operation('search_instantsearch', "InstantSearch's protocol", input, INSTANTSEARCH_ANSWER)
  return ['instantsearch', { post }]
}

export function openApiOf(
  exposures: readonly Exposure[],
  limits: HttpLimits,
  options: OpenApiOptions,
): OpenApiDocument {
  checkOptionNames('openApi', options, ['path', 'title', 'version'])
  const { path = '', title = 'Search', version = '1.0.0' } = options
  if (typeof path !== 'string' || !/^(\/[^?#]*)?$/.test(path))
    throw invalidOption(
      `The "path" of openApi() is ${show(path)}. Give where the handler is mounted, such as "/search".`,
    )
  const routes = [
    ...exposures.flatMap((exposure) => routesOf(exposure, limits)),
    ...siteWideRoute(exposures, limits),
    instantSearchRoute(limits),
  ]
  const paths = Object.fromEntries(routes.map(([route, item]) => [`${path.replace(/\/+$/, '')}/${route}`, item]))
  // Through JSON, so that no two parts are one object, and a caller can change any of them.
  return { openapi: '3.0.3', info: { title, version }, paths: JSON.parse(JSON.stringify(paths)) }
}
