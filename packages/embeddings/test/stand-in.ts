import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'

const KEY = 'secret-key'

/** Its first number is the text's length, so that a test can tell whose it is. */
const vectorOf = (text, dimensions) => Array.from({ length: dimensions }, (_, i) => (i === 0 ? text.length : 1))

function openai({ input, dimensions = 1536, encoding_format }, headers) {
  const error = (status, message, code) => [status, { error: { message, type: 'invalid_request_error', code } }]
  if (headers.authorization !== `Bearer ${KEY}`)
    return error(401, `Incorrect API key provided: ${headers.authorization.slice(7)}`, 'invalid_api_key')
  if (input.length > 2048) return error(400, "'$.input' is invalid.")
  if (Buffer.byteLength(input.join('')) > 300_000)
    return error(400, 'Requested too many tokens, max 300000 tokens per request', 'max_tokens_per_request')
  const encoded = (vector) =>
    encoding_format === 'base64' ? Buffer.from(Float32Array.from(vector).buffer).toString('base64') : vector
  // Only "index" says which text a vector is of.
  const data = input
    .map((text, index) => ({ object: 'embedding', index, embedding: encoded(vectorOf(text, dimensions)) }))
    .reverse()
  return [200, { object: 'list', data }]
}

function gemini({ requests }, headers) {
  const error = (message, details) => [400, { error: { code: 400, message, status: 'INVALID_ARGUMENT', details } }]
  if (headers['x-goog-api-key'] !== KEY)
    return error('API key not valid. Please pass a valid API key.', [
      { '@type': 'type.googleapis.com/google.rpc.ErrorInfo', reason: 'API_KEY_INVALID' },
    ])
  if (requests[0].model === 'models/text-embedding-004') {
    const message =
      'models/text-embedding-004 is not found for API version v1beta, or is not supported for embedContent.'
    return [404, { error: { code: 404, message, status: 'NOT_FOUND' } }]
  }
  if (requests.length > 100)
    return error('* BatchEmbedContentsRequest.requests: at most 100 requests can be in one batch\n')
  return [
    200,
    {
      embeddings: requests.map(({ content, outputDimensionality }) => ({
        values: vectorOf(content.parts[0].text, outputDimensionality),
      })),
    },
  ]
}

function ollama({ model, input, dimensions, truncate = true }) {
  if (model === 'missing') return [404, { error: `model "${model}" not found, try pulling it first` }]
  if (!truncate && input.some((text) => text.length > 300))
    return [400, { error: 'the input length exceeds the context length' }]
  return [200, { model, embeddings: input.map((text) => vectorOf(text, dimensions)) }]
}

/** Plays the three providers, with their documented limits and errors. `replies` are given first: [status, body, headers]. */
export async function standIn() {
  const requests = []
  const replies = []
  const server = createServer(async (request, response) => {
    const { url: path, headers } = request
    const body = await json(request)
    requests.push({ path, body, at: Date.now() })
    const provider =
      path === '/v1/embeddings'
        ? openai
        : path === '/api/embed'
          ? ollama
          : /^\/v1beta\/models\/[^/]+:batchEmbedContents$/.test(path) && gemini
    const [status, reply, more] = replies.shift() ?? (provider ? provider(body, headers) : [404, '404 page not found'])
    response
      .writeHead(status, { 'content-type': 'application/json', ...more })
      .end(typeof reply === 'string' ? reply : JSON.stringify(reply))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return { url: `http://127.0.0.1:${server.address().port}`, key: KEY, requests, replies }
}
