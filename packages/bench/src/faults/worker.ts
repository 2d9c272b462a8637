import { childInput } from '../child.js'
import { flakyScout } from './flaky-scout.js'
import { Post, type ProcessInput } from './model.js'

const input = childInput<ProcessInput & { rebuild: boolean }>()
const { scout } = await flakyScout(input, true)
process.send?.('ready')
// An injected fault may end the import, and the next worker that rebuilds resumes it.
const rebuilding = input.rebuild ? scout.import(Post, { fresh: true, chunkSize: 25 }).catch(() => undefined) : undefined
await Promise.all([scout.work(), rebuilding])
