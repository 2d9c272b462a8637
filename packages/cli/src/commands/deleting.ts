import { deleteIndex, indexesOf, type RegisteredEntity, uninstall, unusedIndexes } from '@typeorm-scout/core'
import type { Commands, Outcome } from '../command.js'
import { classOf, nameOf, type Session } from '../session.js'
import { forEachIndex } from './indexing.js'

async function deleteIndexes(session: Session, entities: readonly RegisteredEntity[]): Promise<Outcome> {
  await session.confirm(
    `Delete the index of ${entities.map(nameOf).join(', ')}? Searches will fail, or be slow, until the next import.`,
  )
  const remove = async (registered: RegisteredEntity, entity: string): Promise<Outcome> => {
    for (const each of indexesOf(registered)) await deleteIndex(each)
    const index = registered.model.schema.index.name
    return { data: { entity, deleted: index }, lines: [`${entity}: deleted the index "${index}".`] }
  }
  return forEachIndex(entities, remove, remove)
}

export const deletingCommands: Commands = (program, define) => {
  define(
    program.command('flush').description('remove every document of an entity').argument('<entities...>'),
    'manage',
    async (session, names) => {
      const entities = session.entities(names)
      await session.confirm(`Remove every document of ${entities.map(nameOf).join(', ')} from the index?`)
      return forEachIndex(entities, async (registered, entity) => {
        await session.scout.flush(classOf(registered))
        return { data: { entity, flushed: true }, lines: [`${entity}: flushed.`] }
      })
    },
  )

  define(
    program
      .command('delete-index')
      .description('delete one index')
      .argument('<name>', 'an entity, its index, or an unused index that status lists'),
    'manage',
    async (session, [name = '']) => {
      const unused = (await unusedIndexes(session.registry)).find((index) => index.name === name.trim())
      if (!unused) return deleteIndexes(session, [session.entity(name)])
      await session.confirm(
        `Delete ${unused.name} and its triggers? Another application on this database may still use it.`,
      )
      await unused.remove()
      return { data: [{ deleted: unused.name }], lines: [`Deleted ${unused.name} and its triggers.`] }
    },
  )

  define(
    program
      .command('delete-all-indexes')
      .description("delete the indexes of this application's entities, and no others"),
    'manage',
    (session) => deleteIndexes(session, session.entities([])),
  )

  define(
    program.command('uninstall').description("remove the indexes, and all of Scout's tables and triggers"),
    'inspect',
    async (session) => {
      await session.confirm(
        `Remove the indexes, and every table and trigger that Scout made with the prefix "${session.registry.settings.tablePrefix}"?`,
      )
      await uninstall(session.registry)
      return { data: { uninstalled: true }, lines: ["Removed Scout's indexes, tables and triggers."] }
    },
  )
}
