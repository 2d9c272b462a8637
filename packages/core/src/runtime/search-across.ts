import { invalidArgument } from '@typeorm-scout/contract'
import { type Across, across } from '../across/across.js'
import { builderFor } from '../builder/builder.js'
import type { Row } from '../entity/options.js'
import type { EntityTarget } from './entity-target.js'
import type { Runtime } from './runtime.js'

/** Without `entities`, every searchable one. In single-table inheritance, a searchable ancestor has its subclasses' rows already. */
export function searchAcross<T extends object>(
  runtime: Runtime,
  entities: readonly unknown[] | undefined,
  text: unknown,
): Across<T> {
  if (entities?.length === 0)
    throw invalidArgument('searchAcross() was given no entity. Name some, or give only the text to search all.')
  const all = (): EntityTarget[] =>
    runtime.entities
      .flatMap(({ site, model }) => runtime.targetIn(site, model.metadata.target) ?? [])
      .filter(
        ({ metadata }, _, targets) => !targets.some((other) => other.metadata.childEntityMetadatas.includes(metadata)),
      )
  const targets = entities ? entities.map((entity) => runtime.target(entity)) : all()
  const sources = [...new Map(targets.map((target) => [target.metadata, target])).values()].map((target) => ({
    identity: target.metadata,
    type: target.metadata.name,
    builder: builderFor<Row>(target, text),
    weight: 1,
    link: target.schema.link,
  }))
  return across(sources, (entity) => {
    const { metadata } = runtime.target(entity)
    return { identity: metadata, type: metadata.name }
  })
}
