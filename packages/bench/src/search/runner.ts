import type { ChildProcess } from 'node:child_process'
import { kill, messageFrom, startChild } from '../child.js'
import type { Finish, Job, Order, Start } from './job.js'

/** A job's process, which waits for orders between its turns. */
export class Runner {
  readonly #child: ChildProcess

  constructor(job: Job) {
    this.#child = startChild(new URL('job.ts', import.meta.url), job, ['--expose-gc', '--max-old-space-size=8192'])
  }

  /** Only the start of a job. */
  static async once(job: Job): Promise<Start> {
    const runner = new Runner(job)
    try {
      const start = await runner.next<Start>()
      await runner.finish()
      return start
    } finally {
      await runner.kill()
    }
  }

  next<T extends object>(): Promise<T> {
    return messageFrom(this.#child, (message: T): message is T => typeof message === 'object')
  }

  ask<T extends object>(order: Order): Promise<T> {
    this.#child.send(order)
    return this.next()
  }

  finish(): Promise<Finish> {
    return this.ask('finish')
  }

  kill(): Promise<void> {
    return kill(this.#child)
  }
}
