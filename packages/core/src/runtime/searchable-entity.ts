import { ConfigurationError, processWide } from '@typeorm-scout/contract'
import { BaseEntity } from 'typeorm'
import { type Builder, builderFor } from '../builder/builder.js'
import type { EntityClass } from '../entity/registry.js'
import type { Runtime } from './runtime.js'

/** The Scouts that have not been closed, oldest first. */
export const openRuntimes = processWide('open', () => new Set<Runtime>())

/** TypeORM's `BaseEntity`, with a static `search`. The entity still needs `@Searchable()`. */
export abstract class SearchableEntity extends BaseEntity {
  /** Searches through the newest open Scout that has this entity. */
  static search<T extends object>(this: EntityClass<T>, text?: string | null): Builder<T> {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the subclass that was called
    const open = [...openRuntimes]
    const runtime = open.findLast((each) => each.has(this)) ?? open.at(-1)
    if (runtime) return builderFor<T>(runtime.target(this), text)
    throw new ConfigurationError(
      'CLOSED',
      `${this.name}.search() needs an open Scout. Call await createScout({ dataSource }) first.`,
    )
    // biome-ignore-end lint/complexity/noThisInStatic: see above
  }
}
