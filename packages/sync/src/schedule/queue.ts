/** A hint that an index has work in the outbox. The outbox is the record, so a lost job loses nothing. */
export interface QueueJob {
  /** `drain`: index the waiting changes. `import`: import one waiting key range. */
  readonly type: 'drain' | 'import'
  /** The driver and the index, as in `index:posts`. */
  readonly channel: string
}

/** Carries jobs from the processes that write to the workers. */
export interface QueueTransport {
  push(jobs: readonly QueueJob[]): Promise<void>
  /** Hands jobs to `handle` until the signal, and resolves when those in hand are done. */
  consume(
    handle: (job: QueueJob) => Promise<void>,
    signal: AbortSignal,
    report: (error: unknown) => void,
  ): Promise<void>
  close(): Promise<void>
}
