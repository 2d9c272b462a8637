#!/usr/bin/env node
import { runCli } from '@typeorm-scout/cli'
import { BUILT_IN } from './drivers.js'

runCli(process.argv.slice(2), BUILT_IN).then((code) => {
  // A project's own modules may hold timers or sockets open. The empty write waits until the output has left.
  process.stdout.write('', () => process.exit(code))
})
