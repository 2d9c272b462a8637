import { ConfigurationError, checkOptionNames, show } from '@typeorm-scout/contract'
import { invalid, Refusal, tooMuch } from './refusal.js'

export interface HttpLimits {
  /** The most hits on a page. The default is 100. */
  readonly perPage: number
  /** How far pages go. The default is 1,000 hits. */
  readonly depth: number
  /** The characters of a search's text. The default is 256. */
  readonly text: number
  /** The values of one facet. The default is 1,000. */
  readonly facetValues: number
  /** The conditions of one search. The default is 100. */
  readonly conditions: number
  /** The searches in one request of InstantSearch. The default is 20. */
  readonly searches: number
  /** Of a body, and of a URL's query. The default is 65,536. */
  readonly bytes: number
  /** Of one request, through all its searches. A search costs 10, and each word, condition and facet 1. The default is 2,000. */
  readonly work: number
}

const DEFAULTS: HttpLimits = {
  perPage: 100,
  depth: 1000,
  text: 256,
  facetValues: 1000,
  conditions: 100,
  searches: 20,
  bytes: 65_536,
  work: 2000,
}

export function limitsOf(given: Partial<HttpLimits> = {}): HttpLimits {
  checkOptionNames('The "limits" of searchHandler', given, Object.keys(DEFAULTS))
  const entries = Object.entries(given).filter(([, value]) => value !== undefined)
  const wrong = entries.find(([, value]) => !Number.isSafeInteger(value) || value < 1)
  if (!wrong) return { ...DEFAULTS, ...Object.fromEntries(entries) }
  throw new ConfigurationError(
    'INVALID_CONFIGURATION',
    `limits.${wrong[0]} is ${show(wrong[1])}. Give a whole number, 1 or more.`,
  )
}

/** A whole number from a URL or from JSON. Undefined if it is blank. */
export function countOf(name: string, given: unknown, least: number, most: number): number | undefined {
  const text = typeof given === 'number' ? String(given) : typeof given === 'string' ? given.trim() : given
  if (text === undefined || text === null || text === '') return undefined
  if (typeof text !== 'string' || !/^\d+$/.test(text) || Number(text) < least)
    throw invalid(`"${name}" is ${show(given)}. Give a whole number, ${least} or more.`)
  if (Number(text) > most) throw tooMuch(`"${name}" is ${show(given)}, and the most is ${most}.`)
  return Number(text)
}

export function textOf(name: string, given: unknown, { text: most }: HttpLimits): string {
  const text = given ?? ''
  if (typeof text !== 'string') throw invalid(`"${name}" is ${show(given)}. Give a text.`)
  if (text.length > most) throw tooMuch(`"${name}" has ${text.length} characters, and the most is ${most}. Shorten it.`)
  return text
}

/** The last page that a client may ask for, from 1. */
export function lastPageOf(perPage: number, { depth }: HttpLimits): number {
  return Math.max(1, Math.floor(depth / perPage))
}

export function checkDepth(page: number, perPage: number, limits: HttpLimits): void {
  if (page > lastPageOf(perPage, limits))
    throw tooMuch(`Pages go through the first ${limits.depth} hits. Narrow the search.`)
}

export function tooLarge(what: string, { bytes }: HttpLimits): Refusal {
  return new Refusal(413, 'LIMIT_EXCEEDED', `${what} has more than ${bytes} bytes. Send less.`)
}

/** Stops reading at the limit, whatever the length header says. */
export async function jsonOf(request: Request, limits: HttpLimits): Promise<unknown> {
  if (Number(request.headers.get('content-length')) > limits.bytes) throw tooLarge('The body', limits)
  const chunks: Uint8Array[] = []
  const reader = request.body?.getReader()
  for (let size = 0, part = await reader?.read(); part?.value; part = await reader?.read()) {
    size += part.value.length
    if (size > limits.bytes) throw tooLarge('The body', limits)
    chunks.push(part.value)
  }
  try {
    return JSON.parse(new TextDecoder().decode(Buffer.concat(chunks)))
  } catch {
    throw new Refusal(
      400,
      'INVALID_SYNTAX',
      'The body is not JSON. Send { "requests": [{ "indexName": "…", "params": {} }] }.',
    )
  }
}
