import { messageOf } from '@typeorm-scout/contract'
import type { BuiltInDrivers } from '@typeorm-scout/core'
import { Command, CommanderError } from 'commander'
import type { Outcome } from './command.js'
import { init } from './commands/init.js'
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
  async function run(
    work: (flags: GlobalFlags, terminal: Terminal) => Promise<Outcome>,
    signal?: AbortSignal,
  ): Promise<void> {
    const flags = program.opts<GlobalFlags>()
    const terminal = new Terminal(flags.json ?? false)
    try {
      const outcome = await work(flags, terminal)
      terminal.result(outcome.data, outcome.lines)
      if (outcome.failed) exitCode = Exit.failed
    } catch (error) {
      exitCode = report(error, terminal, signal)
    }
  }

  // The one command that runs before a project has a Scout.
  program
    .command('init')
    .description('find the DataSource, write the configuration, and propose what to make searchable')
    .action(() => run(init))
  addCommands((usage, mode, work, description) => {
    const command = program.command(usage).description(description)
    return command.action(() => {
      const signal = interruption()
      const positional = command.processedArgs.flat().filter((argument) => argument !== undefined)
      const inSession = (session: Session): Promise<Outcome> => work(session, positional, command.opts() as never)
      return run((flags, terminal) => Session.run({ flags, mode, builtIn, terminal, signal }, inSession), signal)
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

function report(error: unknown, terminal: Terminal, signal: AbortSignal | undefined): number {
  if (signal?.aborted && error === signal.reason) {
    terminal.failure('INTERRUPTED', 'Stopped. An import goes on from here when it is run again.')
    return error === 'SIGTERM' ? Exit.SIGTERM : Exit.SIGINT
  }
  const code = error instanceof Error && 'code' in error ? String(error.code) : 'FAILED'
  terminal.failure(code, messageOf(error))
  return Exit.failed
}
