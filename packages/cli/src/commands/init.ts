import { dirname, relative } from 'node:path'
import { messageOf } from '@typeorm-scout/contract'
import { registrationOf } from '@typeorm-scout/core'
import type { DataSource } from 'typeorm'
import type { Outcome } from '../command.js'
import { codeOf, nextSteps, type Proposed, proposalLines } from '../init/advice.js'
import { writeConfig } from '../init/config-file.js'
import { proposalFor } from '../init/proposal.js'
import { fileOf, findDataSource, readManifest, readSources, type Sources } from '../init/sources.js'
import { configIn, connect, type ProjectFlags, readProject } from '../project/load.js'
import type { Terminal } from '../terminal.js'

/** Sets a project up. It writes the configuration if there is none, and changes no other file and no table. */
export async function init(flags: ProjectFlags, terminal: Terminal): Promise<Outcome> {
  const [manifest, sources] = [readManifest(), await readSources()]
  const existing = flags.config ?? configIn(process.cwd())
  const named = flags.dataSource
    ? {}
    : existing
      ? { config: existing }
      : { dataSource: findDataSource(sources, manifest) }
  const { entry, exported, options, load } = await readProject({ ...flags, ...named })
  const hasMigrations = options.dataSource.some((each) => Object.keys(each.options?.migrations ?? []).length > 0)

  const proposals: Proposed[] = []
  const searchable: string[] = []
  for (const dataSource of options.dataSource) {
    try {
      await connect(dataSource, load).catch(async (error: unknown) => {
        await readMetadata(dataSource, error)
        terminal.note(`Warning: ${messageOf(error)}. HTML is recognised by the names of columns alone.`)
      })
      const found = await examine(dataSource, sources)
      proposals.push(...found.proposals)
      searchable.push(...found.searchable)
    } finally {
      if (dataSource.isInitialized) await dataSource.destroy()
    }
  }

  const [dataSource] = options.dataSource
  const written = existing || !dataSource ? undefined : await writeConfig(entry, exported, dataSource)
  const config = written ?? relative('.', existing ?? entry)
  const example = searchable[0] ?? proposals[0]?.entity
  const isNest = '@nestjs/typeorm' in (manifest.dependencies ?? {})
  const migrationsFolder = hasMigrations ? migrationsIn(sources) : undefined
  const steps = example
    ? nextSteps({ isNest, migrationsFolder, example }, proposals.length > 0)
    : ['No entity has a text to search. Check the "entities" of the DataSource, and run "scout init" again.']
  return {
    data: {
      config,
      written: written !== undefined,
      searchable,
      proposals: proposals.map(({ isSchema, ...each }) => ({
        ...each,
        code: codeOf({ ...each, isSchema }).join('\n'),
      })),
      steps,
    },
    lines: [
      written ? `Wrote ${written}, for the DataSource in ${relative('.', entry)}.` : `Kept ${config}.`,
      ...(searchable.length > 0 ? [`Searchable already: ${searchable.join(', ')}.`] : []),
      '',
      ...proposals.flatMap(proposalLines),
      'Next:',
      ...steps.map((step, place) => `  ${place + 1}. ${step}`),
    ],
  }
}

/** Without a database, TypeORM can still read the entities, unless it is they that failed. */
async function readMetadata(dataSource: DataSource, failure: unknown): Promise<void> {
  try {
    await Reflect.apply(Reflect.get(dataSource, 'buildMetadatas'), dataSource, [])
  } catch {
    throw failure
  }
}

async function examine(
  dataSource: DataSource,
  sources: Sources,
): Promise<{ proposals: Proposed[]; searchable: string[] }> {
  const entities = dataSource.entityMetadatas
    .filter(({ tableType, primaryColumns }) => tableType === 'regular' && primaryColumns.length > 0)
    .sort((a, b) => a.name.localeCompare(b.name))
  const searchable = entities.filter((metadata) => registrationOf(dataSource, metadata))
  const proposals: Proposed[] = []
  for (const metadata of entities.filter((each) => !searchable.includes(each))) {
    const proposal = await proposalFor(dataSource, metadata)
    const { name: entity, target } = metadata
    if (proposal)
      proposals.push({ entity, file: fileOf(sources, entity), isSchema: typeof target === 'string', ...proposal })
  }
  return { proposals, searchable: searchable.map(({ name }) => name) }
}

function migrationsIn(sources: Sources): string {
  const file = [...sources].find(([, text]) => /\bimplements\s+MigrationInterface\b/.test(text))?.[0]
  return file ? dirname(file) : 'migrations'
}
