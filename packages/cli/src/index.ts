import { messageOf } from '@typeorm-scout/contract'
import type { BuiltInDrivers } from '@typeorm-scout/core'
import { Command, CommanderError } from 'commander'
import { addCommands } from './program.js'
import { type GlobalFlags, Session } from './session.js'
import { Terminal } from './terminal.js'

const Exit = { ok: 0, failed: 1, usage: 2, SIGINT: 130, SIGTERM: 143 } as const

/** The first signal asks the command to stop. The handler is then gone, so a second one ends the process. */
function interruption(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM'] as const) process.once(name, () => controller.abort(name))
  return controller.signal
}

/** Runs the `scout` command, and gives its exit code. */
export async function runCli(args: readonly string[], builtIn: BuiltInDrivers): Promise<number> {
  const program = new Command('scout')
    .description('Manages the search indexes of a TypeORM application.')
    .option('-c, --config <file>', "the file that exports Scout's options (default: scout.config.ts)")
    .option('-d, --data-source <file>', 'a file that exports a DataSource, in place of a configuration')
    .option('--env <file>', 'environment variables to load (default: .env)')
    .option('--json', 'print the result, or the error, as JSON')
    .option('-y, --yes', 'delete without asking')
    .configureHelp({ showGlobalOptions: true })
    .exitOverride()

  let exitCode: number = Exit.ok
  addCommands((usage, mode, work, description) => {
    const command = program.command(usage).description(description)
    return command.action(async () => {
      const flags = program.opts<GlobalFlags>()
      const terminal = new Terminal(flags.json ?? false)
      const signal = interruption()
      try {
        const positional = command.processedArgs.flat().filter((argument) => argument !== undefined)
        const outcome = await Session.run({ flags, mode, builtIn, terminal, signal }, (session) =>
          work(session, positional, command.opts() as never),
        )
        terminal.result(outcome.data, outcome.lines)
        if (outcome.failed) exitCode = Exit.failed
      } catch (error) {
        exitCode = report(error, terminal, signal)
      }
    })
  })

  try {
    // TypeORM's own command spells it --dataSource.
    await program.parseAsync(
      args.map((argument) => argument.replace(/^--dataSource(?==|$)/, '--data-source')),
      { from: 'user' },
    )
    return exitCode
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.ok : Exit.usage
    throw error
  }
}

function report(error: unknown, terminal: Terminal, signal: AbortSignal): number {
  if (signal.aborted && error === signal.reason) {
    terminal.failure('INTERRUPTED', 'Stopped. An import goes on from here when it is run again.')
    return error === 'SIGTERM' ? Exit.SIGTERM : Exit.SIGINT
  }
  const code = error instanceof Error && 'code' in error ? String(error.code) : 'FAILED'
  terminal.failure(code, messageOf(error))
  return Exit.failed
}
