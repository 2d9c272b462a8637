import type { IncomingMessage, ServerResponse } from 'node:http'

type Handler = (request: Request, passed?: unknown) => Promise<Response>

/** `parsed` is the body, if a framework has read it already. The request aborts when its client goes. */
function requestOf(incoming: IncomingMessage, outgoing: ServerResponse, parsed: unknown): Request {
  const controller = new AbortController()
  outgoing.once('close', () => outgoing.writableFinished || controller.abort())
  if (outgoing.destroyed) controller.abort()
  const headers = Object.entries(incoming.headers).flatMap(([name, values = []]) =>
    name.startsWith(':') ? [] : [values].flat().map((value): [string, string] => [name, value]),
  )
  const url = new URL(`${'encrypted' in incoming.socket ? 'https' : 'http'}://localhost`)
  url.host = incoming.headers.host ?? ''
  const path = String(Reflect.get(incoming, 'originalUrl') ?? incoming.url)
  // A Request cannot have every method, and the handler refuses all but these anyway.
  const method = /^(?:GET|HEAD|POST|OPTIONS)$/.test(incoming.method ?? '') ? incoming.method : 'PUT'
  const init = { method, headers, signal: controller.signal }
  const address = `${url.origin}${path.startsWith('/') ? '' : '/'}${path}`
  if (method !== 'POST') return new Request(address, init)
  const read = typeof parsed === 'string' || parsed instanceof Uint8Array ? parsed : JSON.stringify(parsed)
  // The socket must outlive a body that is too large, for the answer that says so.
  const body = incoming.readableEnded ? read : incoming.iterator({ destroyOnReturn: false })
  return new Request(address, { ...init, body, duplex: 'half' })
}

function headersOf({ headers }: Response, incoming: IncomingMessage): Record<string, string | string[]> {
  const isUnread = incoming.method === 'POST' && !incoming.complete && incoming.httpVersionMajor === 1
  return {
    ...Object.fromEntries(headers),
    'set-cookie': headers.getSetCookie(),
    ...(isUnread && { connection: 'close' }),
  }
}

/** For `node:http`, Express and Nest: `app.use('/search', nodeHandler(handler))`. */
export function nodeHandler(handler: Handler): (request: IncomingMessage, response: ServerResponse) => Promise<void> {
  return async (incoming, outgoing) => {
    const response = await handler(requestOf(incoming, outgoing, Reflect.get(incoming, 'body')), incoming)
    const body = Buffer.from(await response.arrayBuffer())
    for (const [name, value] of Object.entries(headersOf(response, incoming)))
      if (value.length > 0) name === 'set-cookie' ? outgoing.appendHeader(name, value) : outgoing.setHeader(name, value)
    outgoing.statusCode = response.status
    outgoing.end(body)
  }
}

/** What Scout uses of Fastify's reply. */
interface FastifyReply {
  readonly raw: ServerResponse
  code(status: number): unknown
  headers(values: Record<string, string | string[]>): unknown
}

/** `fastify.all('/search/*', fastifyHandler(handler))` */
export function fastifyHandler(
  handler: Handler,
): (request: { readonly raw: IncomingMessage; readonly body: unknown }, reply: FastifyReply) => Promise<Uint8Array> {
  return async (request, reply) => {
    const response = await handler(requestOf(request.raw, reply.raw, request.body), request)
    reply.code(response.status)
    reply.headers(headersOf(response, request.raw))
    return Buffer.from(await response.arrayBuffer())
  }
}
