import {
  type IndexDefinition,
  type RejectedDocument,
  RejectedDocumentsError,
  type SearchDocument,
} from '@typeorm-scout/contract'
import { type Caller, isPassing } from './caller.js'

/** `readLayout` asks the server, and throws if the index is missing. Call it first where a write would make up an index. */
export interface Writer<Layout> {
  /** Gives the documents that could not be stored. */
  upsert(
    index: IndexDefinition,
    documents: readonly SearchDocument[],
    readLayout: () => Promise<Layout>,
  ): Promise<RejectedDocument[]>
  remove(index: IndexDefinition, keys: readonly string[], readLayout: () => Promise<Layout>): Promise<void>
}

/** A document's part of a request. */
export interface Entry {
  readonly key: string
  readonly json: string
}

export interface FailedEntry extends Entry {
  readonly status: number
  readonly reason: string
}

export function throwIfRejected({ entity }: IndexDefinition, rejected: readonly RejectedDocument[]): void {
  if (rejected.length > 0) throw new RejectedDocumentsError(entity, rejected)
}

/** Batches of at most so many bytes, or of one larger item. */
export function batchesOf<T>(items: readonly T[], mostBytes: number, textOf: (item: T) => string): T[][] {
  const batches: T[][] = []
  let room = 0
  for (const item of items) {
    // One more for what separates the items.
    const bytes = Buffer.byteLength(textOf(item)) + 1
    if (bytes > room) {
      batches.push([])
      room = mostBytes
    }
    batches.at(-1)?.push(item)
    room -= bytes
  }
  return batches
}

/** `put` gives the documents of a batch that the server turned down. */
export async function putInBatches<T extends Entry>(
  entries: readonly T[],
  mostBytes: number,
  put: (batch: readonly T[]) => Promise<RejectedDocument[]>,
): Promise<RejectedDocument[]> {
  const rejected: RejectedDocument[] = []
  for (const batch of batchesOf(entries, mostBytes, ({ json }) => json)) rejected.push(...(await put(batch)))
  return rejected
}

/** For a server that answers for each entry: sends again those that it was too busy for. `send` gives those that failed. */
export async function putWithRetries(
  caller: Caller,
  batch: readonly Entry[],
  send: (entries: readonly Entry[]) => Promise<FailedEntry[]>,
): Promise<RejectedDocument[]> {
  const rejected: RejectedDocument[] = []
  for (let waiting = batch, failures = 1; waiting.length > 0; failures++) {
    const failed = await send(waiting)
    rejected.push(...failed.filter(({ status }) => !isPassing(status)).map(({ key, reason }) => ({ key, reason })))
    const passing = failed.filter(({ status }) => isPassing(status))
    // A server that stays unwell is no fault of the documents.
    if (passing[0] && !(await caller.backOff(failures)))
      throw caller.refusal({ status: passing[0].status, said: passing[0].reason })
    waiting = passing
  }
  return rejected
}
