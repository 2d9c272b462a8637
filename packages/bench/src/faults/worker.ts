import { once } from 'node:events'
import { childInput } from '../child.js'
import { connect } from './flaky-scout.js'
import { Post, type ProcessInput } from './model.js'

const input = childInput<ProcessInput & { rebuild: boolean }>()
const { startScout } = await connect(input)
process.send?.('ready')
// Scout starts, and changes what triggers it has to, only once the writers are at work.
await once(process, 'message')
const scout = await startScout(true)
process.send?.('started')
// An injected fault may end the import, and the next worker that rebuilds resumes it.
const rebuilding = input.rebuild ? scout.import(Post, { fresh: true, chunkSize: 25 }).catch(() => undefined) : undefined
await Promise.all([scout.work(), rebuilding])
