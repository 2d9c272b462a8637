import type { QueueTransport } from './queue.js'

/** The options of `createScout` that sync reads. */
export interface SyncSettings {
  readonly tablePrefix: string
  readonly capture: 'triggers' | 'subscriber'
  readonly migrate: boolean
  readonly queue: boolean | QueueTransport
  readonly pollInterval: number
  readonly leaseDuration: number
}
