import { digest } from '@typeorm-scout/contract'
import type { Appender } from './appender.js'
import { mysqlTriggers } from './mysql.js'
import { postgresTriggers } from './postgres.js'
import { sqliteTriggers } from './sqlite.js'
import type { TriggerTexts, WatchedLink } from './trigger-text.js'

export interface Trigger extends TriggerTexts {
  readonly name: string
}

/** The start of the names of an index's triggers. */
export function triggerPrefix(tablePrefix: string, indexId: string): string {
  return `${tablePrefix}${digest(indexId, 8)}_`
}

export function triggersFor(appender: Appender, tablePrefix: string, links: readonly WatchedLink[]): Trigger[] {
  const write = { sqlite: sqliteTriggers, postgres: postgresTriggers, mysql: mysqlTriggers }[appender.db.dialect]
  const prefix = triggerPrefix(tablePrefix, appender.indexId)
  const triggers = links
    .flatMap((link) => write(appender, link))
    .map((texts) => ({ ...texts, name: prefix + digest(texts.original.create(''), 10) }))
  return [...new Map(triggers.map((trigger) => [trigger.name, trigger])).values()]
}
