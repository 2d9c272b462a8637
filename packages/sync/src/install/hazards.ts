import { reasonOf, UnsupportedError } from '@typeorm-scout/contract'
import type { StoredIndex } from '../outbox/stored-index.js'
import { type InspectedIndex, inspectDatabase, type Needs } from './inspection.js'
import type { TableFacts } from './table-facts.js'

/** For each index, what may harm it or the application, with the fix. It changes nothing. */
export async function hazardsOf(needs: Needs): Promise<Map<StoredIndex, string[]>> {
  const { indexes, facts, hasOutbox } = await inspectDatabase(needs, 'start')
  const privileges = hasOutbox ? await privilegeHazards(needs) : []
  const isSecured = ({ links }: StoredIndex): boolean =>
    links.some(({ table }) => facts.get(table.tablePath)?.rowSecurity === 'on')
  const exposure = needs.indexes.some(isSecured) ? await exposureHazards(needs) : []
  return new Map(
    indexes.map((found) => {
      const refusal = rowSecurityRefusal(found.index, facts)
      const security = refusal ? [refusal.message] : isSecured(found.index) ? exposure : []
      return [found.index, [...security, ...triggerHazards(found), ...privileges]]
    }),
  )
}

/** An index is one copy of the rows for all who search it, and whoever drains it must see them all. */
export function rowSecurityRefusal(
  { links, live }: StoredIndex,
  facts: ReadonlyMap<string, TableFacts>,
): Error | undefined {
  const hiding = links.find(({ table }) => facts.get(table.tablePath)?.rowSecurity === 'hides')
  if (!hiding) return undefined
  const message =
    `Row-level security hides rows of "${hiding.table.tableName}" from this database user, so an index of ${live.entity} would lose them or reveal them. ` +
    `Give ${live.entity} driver: 'database', which searches under the policies. ` +
    "Or connect Scout as the table's owner or a role with BYPASSRLS, and repeat the policy in the entity's defaultScopes."
  return new UnsupportedError(message)
}

function triggerHazards({ plan: { needed, better }, droppedDefiner: definer }: InspectedIndex): string[] {
  const fix = 'Start Scout as a user who may create triggers, or run "scout make-migration" and that migration.'
  if (definer)
    return [`Its triggers run as ${definer}, who has been dropped, so every write to their tables fails. ${fix}`]
  if (needed.length > 0) return [`Some of its triggers are missing or out of date, so changes go unrecorded. ${fix}`]
  return better.some(({ isOriginal }) => isOriginal)
    ? [`Its triggers are an earlier release's, which can fail writes after a change of schema. ${fix}`]
    : []
}

/** Tries statements that change no row. */
async function privilegeHazards({ db, tables: { outbox, indexes } }: Needs): Promise<string[]> {
  // There a write would wait for the application's transaction, and there are no privileges.
  if (db.dialect === 'sqlite') return []
  try {
    await db.write([`DELETE FROM ${outbox} WHERE 1 = 0`, `UPDATE ${indexes} SET turns = turns WHERE 1 = 0`])
    return []
  } catch (error) {
    return [
      `This process cannot index changes: ${reasonOf(error)}. Run "scout work" as a user who may write Scout's tables.`,
    ]
  }
}

/** Scout's tables hold the words of all rows. Supabase, for one, grants every new table to its API's roles. */
async function exposureHazards({ db, definitions }: Needs): Promise<string[]> {
  const rows = await db.query<{ name: string }>(
    (bind) => `SELECT DISTINCT CASE grantee WHEN 0 THEN 'PUBLIC' ELSE CAST(CAST(grantee AS regrole) AS text) END AS name
      FROM pg_class CROSS JOIN aclexplode(relacl) LEFT JOIN pg_roles ON pg_roles.oid = grantee
      WHERE pg_class.oid IN (${definitions.map(({ name }) => `to_regclass(${bind(db.table(name))})`).join(', ')})
        AND privilege_type = 'SELECT' AND NOT relrowsecurity AND grantee <> relowner
        AND rolname IS DISTINCT FROM current_user AND rolbypassrls IS NOT TRUE ORDER BY 1`,
  )
  const roles = rows.map(({ name }) => name).join(', ')
  return roles
    ? [`Its tables have row-level security, and ${roles} can read Scout's, which have none. Revoke that.`]
    : []
}
