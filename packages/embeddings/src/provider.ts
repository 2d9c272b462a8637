import { setTimeout as sleep } from 'node:timers/promises'
import {
  EMBEDDING_SETTINGS,
  type Embedding,
  type EmbeddingSettings,
  type EmbedRequest,
  invalidOption,
  messageOf,
} from '@typeorm-scout/contract'
import {
  Caller,
  type CallLimits,
  checkEngineOptions,
  type Failure,
  settingOf,
  type Vendor,
} from '@typeorm-scout/server-kit'

export interface ProviderOptions extends EmbeddingSettings {
  readonly model?: string | undefined
  readonly dimensions?: number | undefined
  /** Where the API is. */
  readonly baseUrl?: string | undefined
  readonly apiKey?: string | undefined
  /** Milliseconds for one request, and the longest `Retry-After` that is waited for. The default is 60,000. */
  readonly timeout?: CallLimits['timeout']
  readonly retries?: CallLimits['retries']
}

interface Provider {
  readonly factory: string
  readonly vendor: Vendor
  /** `dimensions` has each known model's own. */
  readonly defaults: Pick<Embedding, 'model' | 'batchSize' | 'batchBytes'> & { dimensions: Record<string, number> }
  readonly extra?: readonly string[]
}

/** One request to a provider. It gets the key, and a signal that ends it when it takes too long. */
type Send = (
  texts: readonly string[],
  request: EmbedRequest,
  key: string | undefined,
) => Promise<(signal: AbortSignal) => Promise<ArrayLike<number>[]>>

class HttpFailure extends Error {
  readonly failure: Failure

  constructor(failure: Failure) {
    super(failure.said)
    this.failure = failure
  }
}

export function fetchFailure(error: unknown): Failure {
  if (error instanceof HttpFailure) return error.failure
  return { status: undefined, said: messageOf(error instanceof Error && error.cause ? error.cause : error) }
}

/** `Retry-After` in seconds, whether it was written so or as a date. */
export function retryAfterOf(headers: Headers | undefined): string | undefined {
  const [milliseconds, after] = [headers?.get('retry-after-ms'), headers?.get('retry-after')]
  if (milliseconds) return String(Number(milliseconds) / 1000)
  if (!after) return undefined
  return Number.isNaN(Number(after)) ? String(Math.max(0, Date.parse(after) - Date.now()) / 1000) : after
}

/** Posts JSON. `failed` reads the reason out of a reply that is no success. */
export async function post<Reply>(
  url: string,
  headers: Readonly<Record<string, string>>,
  body: object,
  signal: AbortSignal,
  failed: (reply: unknown) => Partial<Failure>,
): Promise<Reply> {
  const response = await fetch(url, {
    method: 'POST',
    // A redirect would carry the key elsewhere.
    redirect: 'error',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
    signal,
  })
  const text = await response.text()
  let reply: unknown
  try {
    reply = JSON.parse(text)
  } catch {
    const said = response.ok ? 'its reply is no JSON. Check "baseUrl"' : text.slice(0, 200) || response.statusText
    throw new HttpFailure({ status: response.status, said, retryAfter: retryAfterOf(response.headers) })
  }
  if (response.ok) return reply as Reply
  const { said = text.slice(0, 200), retryAfter, status = response.status } = failed(reply)
  throw new HttpFailure({ status, said, retryAfter: retryAfterOf(response.headers) ?? retryAfter })
}

/** What the providers share: defaults, retries, keeping the key out of errors, and staying away for as long as it was asked to. */
export function providerOf(
  { factory, vendor, defaults, extra = [] }: Provider,
  options: ProviderOptions,
  send: Send,
): Embedding {
  checkEngineOptions(factory, options, [...EMBEDDING_SETTINGS, 'baseUrl', 'apiKey', ...extra], {})
  const { model = defaults.model, distance, table, passageLength, timeout = 60_000, retries } = options
  const dimensions = options.dimensions ?? defaults.dimensions[model.replace(/^models\/|:latest$/g, '')]
  if (dimensions === undefined)
    throw invalidOption(`${factory} does not know how long the vectors of "${model}" are. Give "dimensions".`)
  let resting: { until: number; failure: Failure } | undefined
  const failureOf = (error: unknown): Failure => {
    const failure = vendor.failureOf(error)
    const wait = Number(failure.retryAfter) * 1000
    if (wait > 0) resting = { until: Date.now() + wait, failure }
    return failure
  }
  return {
    model,
    dimensions,
    distance,
    table,
    passageLength,
    batchSize: Math.min(options.batchSize ?? Number.POSITIVE_INFINITY, defaults.batchSize ?? options.batchSize ?? 64),
    batchBytes: options.batchBytes ?? defaults.batchBytes,
    anyModel: true,
    async embed(texts, request) {
      const key = settingOf(options.apiKey, request.env, vendor.key)
      const caller = new Caller({ ...vendor, failureOf }, [key], { timeout, retries })
      const attempt = await send(texts, request, key)
      const left = (resting?.until ?? 0) - Date.now()
      if (resting && left > timeout) throw caller.refusal(resting.failure)
      if (left > 0) await sleep(left)
      return caller.call(attempt)
    },
  }
}

export function baseOf(url: string): string {
  return url.trim().replace(/\/+$/, '')
}
