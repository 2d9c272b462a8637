import type { Engine, IndexDefinition } from '@typeorm-scout/contract'
import type { Database } from '@typeorm-scout/sql'
import { ClaimRow } from './claim.js'
import { Ownership } from './ownership.js'

/** Guards an index that the database has followed, and that no entity has now. There are no rows to judge it by. */
export function guardUnused(
  db: Database,
  tablePrefix: string,
  id: string,
  engine: Engine,
  index: IndexDefinition,
): void {
  if (engine.storage === 'none' || !engine.owners) return
  new Ownership(engine.owners, index, new ClaimRow(db, tablePrefix, id), async (mayHaveFollowed) =>
    mayHaveFollowed ? 'allowed' : 'refused',
  )
}
