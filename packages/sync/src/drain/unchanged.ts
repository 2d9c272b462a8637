import type { SearchDocument } from '@typeorm-scout/contract'
import type { EntityModel } from '@typeorm-scout/mapping'
import type { DataSource } from 'typeorm'
import type { Turn } from '../outbox/lease.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { storedValues } from './compare.js'
import { spelled } from './fingerprint.js'
import { Ledger } from './ledger.js'
import type { Changes } from './writer.js'

/** Why some keys are being refreshed. */
export interface Cause {
  /** Whether a related row changed. A change of their own rows then has entries of its own. */
  readonly related?: boolean
  isForced(key: string): boolean
}

/** For fewer documents, as in a save, asking the index would cost more than it spares. */
const ROWS_WORTH_ASKING = 50

/** Leaves out the changes that the live index is certain to have already. */
export async function withoutUnchanged(
  index: StoredIndex,
  turn: Turn,
  changes: Changes,
  cause: Cause,
): Promise<Changes> {
  if (turn.state.import || turn.state.signature !== index.model.signature) return changes
  const ledger = Ledger.of(index, turn)
  const unchanged = new Set<string>()
  const unknown: SearchDocument[] = []
  for (const document of changes.upserts) {
    const isHeld = !cause.isForced(document.key) && ledger.holds(document)
    if (isHeld) unchanged.add(document.key)
    else if (isHeld === undefined) unknown.push(document)
  }
  // A server may answer from before a write that timed out, or from a replica.
  if (index.engine.storage === 'database' && unknown.length >= ROWS_WORTH_ASKING)
    for (const key of await confirmedByIndex(index, unknown, cause)) unchanged.add(key)
  return {
    upserts: changes.upserts.filter(({ key }) => !unchanged.has(key)),
    removals: changes.removals.filter((key) => cause.isForced(key) || !ledger.lacks(key)),
    rejected: changes.rejected,
  }
}

/**
 * An index gives back values, but no texts. The checksum vouches for one text, and not for two, whose changes may
 * cancel out in it.
 */
async function confirmedByIndex(
  index: StoredIndex,
  all: readonly SearchDocument[],
  { related }: Cause,
): Promise<string[]> {
  const { model, live } = index
  const doubtful = [...model.texts].filter(([, { plain }]) => !(related && plain && !runsOnLoad(model)))
  const documents = all.filter(({ text }) => doubtful.flatMap(([name]) => text[name] ?? []).length <= 1)
  if (documents.length === 0) return []
  const fields = live.valueFields.map(({ name }) => name)
  const keys = documents.map(({ key }) => key)
  // If the index is missing or damaged, the write deals with that.
  const stored = await storedValues(index, keys, fields).catch(() => undefined)
  const isSame = ({ key, values }: SearchDocument): boolean => {
    const found = stored?.get(key)
    return found !== undefined && fields.every((name, i) => spelled(found[i], true) === spelled(values[name], true))
  }
  return documents.filter(isSame).map(({ key }) => key)
}

/** Whether code may put a related row's text into a column's property. */
function runsOnLoad({ metadata }: EntityModel): boolean {
  // TypeORM 1 renamed `connection` to `dataSource`.
  const { subscribers }: DataSource = Reflect.get(metadata, 'dataSource') ?? Reflect.get(metadata, 'connection')
  return (
    subscribers.some(({ afterLoad }) => afterLoad) ||
    [metadata, ...metadata.childEntityMetadatas].some(({ afterLoadListeners }) => afterLoadListeners.length > 0)
  )
}
