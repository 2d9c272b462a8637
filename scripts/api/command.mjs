// The built command's subcommands, arguments and flags, and how it exits.
import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { Command } from 'commander'
import { manifest } from './subpaths.mjs'

const BIN = resolve(manifest.bin.scout)
const CONFIG = fileURLToPath(new URL('sample-app.mjs', import.meta.url))

/** The table has rows that were never imported. */
const RUNS = [
  ['--help'],
  ['status'],
  ['status --check'],
  ['verify'],
  ['verify --repair'],
  ['import Nothing'],
  ['flush Note'],
  ['flush Note --yes'],
  ['search Broken'],
  ['no-such-command'],
  ['status --no-such-flag'],
  ['status --dataSource missing.js'],
  ['import', 'SIGINT'],
  ['import', 'SIGTERM'],
  ['work', 'SIGTERM'],
]

/** Loads the command, and takes its definition at the point where it would read its arguments. */
async function definition() {
  const { parseAsync } = Command.prototype
  let program
  const reached = new Promise((done) => {
    Command.prototype.parseAsync = function () {
      program = this
      done()
      return new Promise(() => {})
    }
  })
  await Promise.all([import(pathToFileURL(BIN)), reached])
  Command.prototype.parseAsync = parseAsync
  return program
}

function detailsOf({ argChoices, defaultValue, mandatory }) {
  return [
    argChoices ? ` (${argChoices.toSorted().join(' | ')})` : '',
    defaultValue === undefined ? '' : ` = ${JSON.stringify(defaultValue)}`,
    mandatory ? ', required' : '',
  ].join('')
}

function sectionsOf(command, path = []) {
  const names = [...path, [command.name(), ...command.aliases()].join('|')]
  const positional = command.registeredArguments.map((argument) => {
    const name = `${argument.name()}${argument.variadic ? '...' : ''}${detailsOf(argument)}`
    return argument.required ? `<${name}>` : `[${name}]`
  })
  const flags = command.options.map((option) => `  ${option.flags}${detailsOf(option)}`).sort()
  return [
    [[...names, ...positional].join(' '), ...flags].join('\n'),
    ...command.commands.flatMap((each) => sectionsOf(each, names)).sort(),
  ]
}

function outcomeOf([line, signal = '']) {
  const { status, stdout } = spawnSync(process.execPath, [BIN, '--json', '-c', CONFIG, ...line.split(' ')], {
    env: { ...process.env, SAMPLE_SIGNAL: signal },
    encoding: 'utf8',
  })
  const code = stdout.startsWith('{') && JSON.parse(stdout).error?.code
  return `scout ${line}${signal && `, then ${signal}`}: ${status}${code ? ` ${code}` : ''}`
}

export async function commandReport() {
  const commands = sectionsOf(await definition())
  return ['# Commands', ...commands, '', '# Exit codes, and the error codes of --json', ...RUNS.map(outcomeOf)].join(
    '\n',
  )
}
