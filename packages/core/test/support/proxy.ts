import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'
import { onTestFinished } from 'vitest'

/**
 * Stands in front of a server on loopback, to count requests and to fail some. `fault` may give a
 * status, a body and headers, `'hang'` for no answer, or `'lose'` to pass a request on and drop its reply.
 */
export async function proxyTo(target: string) {
  const proxy = { url: '', requests: [], abandoned: 0, fault: (_request) => undefined, rewrite: (body) => body }
  const server = createServer(async (incoming, response) => {
    const body = Buffer.concat(await incoming.toArray())
    const { method, url } = incoming
    const { 'transfer-encoding': _, ...headers } = incoming.headers
    const request = { method, url, headers, body: body.toString() }
    proxy.requests.push(request)
    const fault = proxy.fault(request)
    if (fault === 'hang') return response.on('close', () => proxy.abandoned++)
    if (Array.isArray(fault))
      return response
        .writeHead(fault[0], { 'content-type': 'application/json', ...fault[2] })
        .end(JSON.stringify(fault[1]))
    const { hostname, port } = new URL(target)
    const sent = Buffer.from(proxy.rewrite(request.body))
    forward({ hostname, port, path: url, method, headers: { ...headers, 'content-length': sent.length } }, (reply) => {
      if (fault === 'lose') reply.resume().on('end', () => response.destroy())
      else reply.pipe(response.writeHead(reply.statusCode, reply.headers))
    })
      .on('error', () => response.destroy())
      .end(sent)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  proxy.url = `http://127.0.0.1:${server.address().port}`
  return proxy
}
