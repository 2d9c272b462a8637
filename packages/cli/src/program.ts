import { type Command, InvalidArgumentError, Option } from 'commander'
import type { Work } from './command.js'
import { benchmark } from './commands/benchmark.js'
import { deleteAll, deleteOne, flush, removeEverything, takeOver } from './commands/deleting.js'
import { status, verify } from './commands/health.js'
import { createAll, importAll, queueImport, syncSettings, work } from './commands/indexing.js'
import { makeMigration } from './commands/migration.js'
import { explain, search } from './commands/searching.js'
import type { Mode } from './session.js'

/** Reads 5000, 5,000 and 5_000. */
function wholeNumber(text: string): number {
  if (/^(\d+|\d{1,3}([,_]\d{3})+)$/.test(text.trim()) && /[1-9]/.test(text)) return Number(text.replace(/\D/g, ''))
  throw new InvalidArgumentError('Give a whole number, 1 or more.')
}

function withImportFlags(command: Command): Command {
  return command
    .argument('[entities...]', 'all, if none is named')
    .option('--fresh', 'build beside the live index, and swap when complete')
    .option('--restart', 'begin again instead of resuming an interrupted import')
    .option('--chunk-size <rows>', 'rows in a chunk (default: 1000)', wholeNumber)
}

function withSearchFlags(command: Command): Command {
  const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value]
  return command
    .argument('<entity>')
    .argument('[text...]')
    .option('--where <condition>', 'such as "views>=100" or "deletedBy=null"; repeatable', collect)
    .option('--filter <search string>', 'such as "status:draft,review or views>100"')
    .option('--sort <field>', 'such as views or views:desc; repeatable', collect)
    .addOption(
      new Option('--match <words>', 'which words must match (default: as the entity says, or all)').choices([
        'all',
        'most',
        'any',
        'phrase',
        'boolean',
      ]),
    )
    .addOption(
      new Option('--by <what>', 'search by meaning, or by both words and meaning').choices(['meaning', 'both']),
    )
    .option('--using <algorithm>', 'such as trigram, metaphone or substring')
    .option('--take <count>', 'how many hits', wholeNumber, 10)
}

/** Every command, in the order of the help. */
export function addCommands(add: (usage: string, mode: Mode, work: Work<never>, description: string) => Command): void {
  withImportFlags(add('import', 'manage', importAll, 'index every row'))
  withImportFlags(add('queue-import', 'manage', queueImport, 'split an import into key ranges for workers'))
  add('index [entities...]', 'manage', createAll, 'create missing tables, triggers and indexes')
  add(
    'sync-index-settings [entities...]',
    'manage',
    syncSettings,
    'send changed settings to search servers, and rebuild the indexes whose fields have changed',
  )
  add('work', 'manage', work, 'index changes and queued imports until stopped').option(
    '--once',
    'do what is waiting, retry rows that were set aside, and exit',
  )
  add('status', 'manage', status, 'show rows, documents, backlog, lag and failures').option(
    '--check',
    'exit with 1 unless every index is ready and without failures',
  )
  add('verify', 'manage', verify, 'find missing, stale and orphaned documents')
    .argument('[entities...]')
    .option('--repair', 'mend them')
  withSearchFlags(add('search', 'search', search, 'run a search'))
  withSearchFlags(add('explain', 'search', explain, 'show how a text is read, and why each hit matches'))
  add('benchmark', 'search', benchmark, "time searches made from an entity's own words")
    .argument('<entity>')
    .option('--queries <count>', 'of each kind', wholeNumber, 200)
  add('take-over [entities...]', 'manage', takeOver, "make a search server's indexes this database's, and rebuild them")
  add('flush <entities...>', 'manage', flush, 'remove every document of an entity')
  add('delete-index', 'manage', deleteOne, 'delete one index').argument(
    '<name>',
    'an entity, its index, or an unused index that status lists',
  )
  add('delete-all-indexes', 'manage', deleteAll, "delete the indexes of this application's entities, and no others")
  add('uninstall', 'inspect', removeEverything, "remove the indexes, and all of Scout's tables and triggers")
  add('make-migration', 'inspect', makeMigration, "write Scout's tables and triggers as a TypeORM migration")
    .argument('[path]', 'its folder and name', 'migrations/Scout')
    .addOption(new Option('--format <format>').choices(['ts', 'mjs', 'cjs']).default('ts'))
}
