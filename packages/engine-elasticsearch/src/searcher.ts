import {
  digest,
  type IndexDefinition,
  planOf,
  type SearchRequest,
  type SearchResult,
  type TextRequest,
} from '@typeorm-scout/contract'
import { type Json, limitExceeded } from '@typeorm-scout/server-kit'
import type { QueryPlan } from '@typeorm-scout/text'
import { isTooComplex, type Send } from './connection.js'
import { withNearVariants } from './placement.js'
import { readDeep, WINDOW } from './point-in-time/read-deep.js'
import { hitsOf, type Reply, resultOf, searchBody, WHOLE } from './request.js'
import { aliasOf } from './schema.js'
import { RANKED_WORDS } from './text.js'
import { withMisspelledStart } from './variants.js'

export async function search(send: Send, index: IndexDefinition, request: SearchRequest): Promise<SearchResult> {
  const { text } = request
  const plan = text && (await planFor(index, text))
  try {
    // A pasted page may have too many words for one query. If its first words match nothing, nor does all of it.
    if (plan?.match === 'all' && plan.words.length > RANKED_WORDS) {
      const probe = { ...request, offset: 0, limit: 1 }
      const body = searchBody(probe, { ...plan, words: plan.words.slice(0, RANKED_WORDS) })
      const first = await read(send, index, probe, body)
      if (first.hits.length === 0) return first
    }
    return await read(send, index, request, searchBody(request, plan))
  } catch (error) {
    if (!isTooComplex(error)) throw error
    if (text?.leniency) return search(send, index, { ...request, text: { ...text, leniency: undefined } })
    throw limitExceeded('This search has more clauses than the server takes. Use fewer words, fields or conditions.')
  }
}

async function planFor(index: IndexDefinition, text: TextRequest): Promise<QueryPlan> {
  const plan = await planOf(index, text)
  const mayHaveUmlaut = index.language === 'de' || /\P{ASCII}/u.test(text.text)
  if (text.leniency) return withMisspelledStart(plan)
  if (!mayHaveUmlaut) return plan
  return withNearVariants(plan, await planOf(index, { ...text, leniency: 'usual' }))
}

async function read(send: Send, index: IndexDefinition, request: SearchRequest, body: Json): Promise<SearchResult> {
  const { offset, limit } = request
  if (offset >= WINDOW && limit > 0) return readDeep(send, index, request, body)
  const size = Math.min(limit, WINDOW - offset)
  // Copies of a shard score a little differently, so the pages of one text go to the same copy.
  const querystring = request.text ? { ...WHOLE, preference: digest(request.text.text, 8) } : WHOLE
  const page = limit === 0 ? { size: 0 } : { from: offset, size }
  const path = `/${aliasOf(index.name)}/_search`
  const reply = await send<Reply>({ method: 'POST', path, querystring, body: { ...body, ...page } })
  if (size < limit && reply.hits.hits.length === size && limit > 0) return readDeep(send, index, request, body)
  return resultOf(index, request, reply, hitsOf(index, request, reply.hits.hits))
}
