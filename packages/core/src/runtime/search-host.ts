import { channel } from 'node:diagnostics_channel'
import { UnsupportedError } from '@typeorm-scout/contract'
import type { EntityMetadata } from 'typeorm'
import type { SearchHost } from '../builder/target.js'
import { EntityTarget } from './entity-target.js'
import type { Runtime } from './runtime.js'
import { driverName } from './settings.js'
import { type Binding, driverNamed } from './site.js'

const diagnostics = channel('typeorm-scout:search')

/** What a search of one entity can ask of its Scout. */
export function searchHost(runtime: Runtime, binding: Binding, metadata: EntityMetadata): SearchHost {
  const { settings, events } = runtime
  const { site, standby } = binding
  return {
    presets: settings.presets,
    fallbackDrivers: standby ? [standby.driver] : [],
    fallbackName(given) {
      const name = driverName(given, settings.builtIn.aliases)
      if (!settings.builtIn.exclusive) driverNamed(settings, name)
      return name
    },
    async on(driver) {
      const { companion } = binding
      if (standby?.driver === driver) return new EntityTarget(runtime, { ...standby, companion }, metadata)
      const model = { ...(binding.searched ?? binding.model) }
      const engine = await site.tableEngine(driver, model)
      if (engine)
        return new EntityTarget(runtime, { site, model, rows: binding.rows, driver, engine, companion }, metadata)
      throw new UnsupportedError(
        `The "${driver}" driver has no index of ${metadata.name} to fall back on. Make it the "fallbackDriver" and import again, or fall back on a driver that reads the table.`,
      )
    },
    report: (error) => events.report(error),
    announce(create) {
      if (!diagnostics.hasSubscribers && !events.hasListener('searched')) return
      const event = create()
      events.emit('searched', () => event)
      diagnostics.publish(event)
    },
  }
}
