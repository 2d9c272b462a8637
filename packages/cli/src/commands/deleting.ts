import { deleteIndex, indexesOf, type RegisteredEntity, uninstall, unusedIndexes } from '@typeorm-scout/core'
import type { Outcome, Work } from '../command.js'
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

export const flush: Work = async (session, names) => {
  const entities = session.entities(names)
  await session.confirm(`Remove every document of ${entities.map(nameOf).join(', ')} from the index?`)
  return forEachIndex(entities, async (registered, entity) => {
    await session.scout.flush(classOf(registered))
    return { data: { entity, flushed: true }, lines: [`${entity}: flushed.`] }
  })
}

export const takeOver: Work = async (session, names) => {
  const { scout, terminal, signal } = session
  const entities = session.entities(names)
  await session.confirm(
    `Replace the indexes of ${entities.map(nameOf).join(', ')} with this database's rows? The database that has them now will be refused.`,
  )
  return forEachIndex(entities, async (registered, entity) => {
    if (!indexesOf(registered).some(({ drainer }) => drainer?.index.ownership))
      return {
        data: { entity, skipped: true },
        lines: [`${entity}: nothing to do, since its index is on no search server.`],
      }
    await terminal.withProgress(entity, (onProgress) => scout.takeOver(classOf(registered), { onProgress, signal }))
    return { data: { entity, takenOver: true }, lines: [`${entity}: its index now belongs to this database.`] }
  })
}

export const deleteOne: Work = async (session, [name = '']) => {
  const unused = (await unusedIndexes(session.registry)).find((index) => index.name === name.trim())
  if (!unused) return deleteIndexes(session, [session.entity(name)])
  await session.confirm(
    `Delete ${unused.name} and its triggers? Another application on this database may still use it.`,
  )
  await unused.remove()
  return { data: [{ deleted: unused.name }], lines: [`Deleted ${unused.name} and its triggers.`] }
}

export const deleteAll: Work = (session) => deleteIndexes(session, session.entities([]))

export const removeEverything: Work = async (session) => {
  await session.confirm(
    `Remove the indexes, and every table and trigger that Scout made with the prefix "${session.registry.settings.tablePrefix}"?`,
  )
  await uninstall(session.registry)
  return { data: { uninstalled: true }, lines: ["Removed Scout's indexes, tables and triggers."] }
}
