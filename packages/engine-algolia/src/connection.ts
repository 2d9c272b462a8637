import { invalidOption, messageOf } from '@typeorm-scout/contract'
import { Caller, type Failure, type TaskLimits } from '@typeorm-scout/server-kit'
import type { Algoliasearch } from 'algoliasearch'

type Used =
  | 'searchSingleIndex'
  | 'browse'
  | 'batch'
  | 'getTask'
  | 'getSettings'
  | 'setSettings'
  | 'saveSynonyms'
  | 'clearSynonyms'
  | 'operationIndex'
  | 'deleteIndex'

/** The part of what `algoliasearch()` returns that the engine uses. */
export interface AlgoliaClient extends Readonly<Record<Used, (...args: never[]) => unknown>> {
  /** The client has it on Node, though its type does not say so. */
  generateSecuredApiKey?(options: { parentApiKey: string; restrictions: Restrictions }): string
}

interface Restrictions {
  restrictIndices: string[]
  validUntil: number
  filters?: string
}

interface ClientError {
  readonly status?: number
  /** When every host has failed, what each answered. */
  readonly stackTrace?: readonly { readonly response: { readonly status: number; readonly content: string } }[]
}

function failureOf(error: unknown): Failure {
  const { status, stackTrace } = Object(error) as ClientError
  const last = status === undefined ? stackTrace?.at(-1)?.response : undefined
  return { status: status ?? (last?.status || undefined), said: last?.content || messageOf(error) }
}

const VENDOR = { name: 'Algolia', address: 'ALGOLIA_APP_ID', key: 'ALGOLIA_APP_ID and ALGOLIA_SECRET', failureOf }

/** Every use of the client goes through here. It cannot cancel a request, so an aborted one is only left behind. */
export class Connection extends Caller {
  readonly #client: AlgoliaClient

  constructor(client: AlgoliaClient, secrets: readonly (string | undefined)[], limits: TaskLimits) {
    super(VENDOR, secrets, limits)
    this.#client = client
  }

  send<Reply>(request: (client: Pick<Algoliasearch, Used>) => Promise<Reply>, signal?: AbortSignal): Promise<Reply> {
    return this.call(() => request(this.#client as Pick<Algoliasearch, Used>), { signal })
  }

  /** Sends a request, and waits for its task. */
  async perform(
    indexName: string,
    request: (client: Pick<Algoliasearch, Used>) => Promise<{ taskID: number }>,
  ): Promise<void> {
    const { taskID } = await this.send(request)
    const published = async (): Promise<true | undefined> =>
      (await this.send((client) => client.getTask({ indexName, taskID }))).status === 'published' || undefined
    await this.awaitTask(`Algolia's task ${taskID}`, published)
  }

  securedKey(parentApiKey: string, restrictions: Restrictions): string {
    const key = this.#client.generateSecuredApiKey?.({ parentApiKey, restrictions })
    if (key !== undefined) return key
    throw invalidOption('This Algolia client cannot sign keys. Give the one that "algoliasearch" exports on Node.')
  }
}
