import { ConfigurationError } from '@typeorm-scout/contract'
import type { EntityClass } from '@typeorm-scout/mapping'
import { BaseEntity } from 'typeorm'
import { type Builder, builderFor } from './builder/builder.js'
import { openRegistries } from './registry/open-registries.js'

/** TypeORM's `BaseEntity`, with a static `search`. The entity still needs `@Searchable()`. */
export abstract class SearchableEntity extends BaseEntity {
  /** Searches through the newest open Scout that has this entity. */
  static search<T extends object>(this: EntityClass<T>, text?: string | null): Builder<T> {
    // biome-ignore-start lint/complexity/noThisInStatic: `this` is the subclass that was called
    const open = [...openRegistries]
    const registry = open.findLast((each) => each.has(this)) ?? open.at(-1)
    if (registry) return builderFor<T>(registry.source(this), text)
    throw new ConfigurationError(
      'CLOSED',
      `${this.name}.search() needs an open Scout. Call await createScout({ dataSource }) first.`,
    )
    // biome-ignore-end lint/complexity/noThisInStatic: see above
  }
}
