import { unusedIndexes } from '@typeorm-scout/core'
import type { IndexStatus } from '@typeorm-scout/sync'
import type { Work } from '../command.js'
import { classOf } from '../session.js'
import { count, duration, keyText, table } from '../terminal.js'
import { forEachIndex } from './indexing.js'

const SHOWN_KEYS = 10

function statusRow({ entity, driver, index, state, rows, documents, backlog, lagMs, failed }: IndexStatus): string[] {
  return [
    entity,
    driver,
    index,
    state,
    count(rows),
    documents === null ? '-' : count(documents),
    count(backlog),
    duration(lagMs),
    count(failed),
  ]
}

function problemsOf({ entity, error, failures }: IndexStatus): string[] {
  return [
    ...(error ? [`${entity}: ${error}`] : []),
    ...failures.map(
      ({ key, attempts, reason }) => `${entity} ${keyText(key)} is set aside (attempts: ${attempts}): ${reason}`,
    ),
  ]
}

export const status: Work<{ check?: boolean }> = async ({ scout, registry }, _, { check }) => {
  const indexes = await scout.status()
  const unused = (await unusedIndexes(registry)).map(({ name, backlog }) => ({ name, backlog }))
  const problems = indexes.flatMap(problemsOf)
  return {
    data: { indexes, unused },
    lines: [
      ...table([
        ['Entity', 'Driver', 'Index', 'State', 'Rows', 'Documents', 'Backlog', 'Lag', 'Failed'],
        ...indexes.map(statusRow),
      ]),
      ...problems,
      ...indexes.flatMap(({ entity, hazards = [] }) => hazards.map((hazard) => `${entity}: ${hazard}`)),
      ...unused.map(
        ({ name, backlog }) =>
          `No entity here uses ${name} (backlog: ${count(backlog)}). "scout delete-index ${name}" removes it.`,
      ),
    ],
    failed: Boolean(check) && (problems.length > 0 || indexes.some(({ state }) => state !== 'ready')),
  }
}

export const verify: Work<{ repair?: boolean }> = (session, names, { repair = false }) =>
  forEachIndex(session.entities(names), async (registered, entity) => {
    const result = await session.terminal.withProgress(entity, (onProgress) =>
      session.scout.verify(classOf(registered), { repair, onProgress, signal: session.signal }),
    )
    const found = (['missing', 'stale', 'orphaned'] as const).filter((kind) => result[kind].length > 0)
    const details = found.map((kind) => {
      const keys = result[kind]
      return `  ${count(keys.length)} ${kind}: ${keys.slice(0, SHOWN_KEYS).map(keyText).join(', ')}${keys.length > SHOWN_KEYS ? ', ...' : ''}`
    })
    const verdict =
      found.length === 0 ? 'the index matches' : repair ? 'repaired' : 'the index differs, which --repair mends'
    return {
      data: { entity, ...result, repaired: repair && found.length > 0 },
      lines: [`${entity}: checked ${count(result.rows)} rows; ${verdict}.`, ...details],
      failed: found.length > 0 && !repair,
    }
  })
