import { Inject } from '@nestjs/common'
import { invalidOption } from '@typeorm-scout/contract'
import type { SearchableTarget } from '@typeorm-scout/mapping'

export const DEFAULT_DATA_SOURCE = 'default'

/** Symbols, since two entities may have one name. */
const searcherTokens = new WeakMap<object, Map<string, symbol>>()

/** The provider of the Scout that follows a DataSource. */
export function getScoutToken(dataSource: string = DEFAULT_DATA_SOURCE): string {
  return `Scout of the DataSource "${dataSource}", from ScoutModule.forRoot()`
}

export function getSearcherToken(entity: SearchableTarget<object>, dataSource: string = DEFAULT_DATA_SOURCE): symbol {
  if (!entity) throw invalidOption('A searcher was asked for with an undefined entity. Look for a circular import.')
  const tokens = searcherTokens.get(entity) ?? new Map<string, symbol>()
  const name = typeof entity === 'function' ? entity.name : entity.options.name
  const token =
    tokens.get(dataSource) ?? Symbol(`Searcher of ${name} in "${dataSource}", from ScoutModule.forFeature()`)
  searcherTokens.set(entity, tokens.set(dataSource, token))
  return token
}

export function InjectScout(dataSource?: string): PropertyDecorator & ParameterDecorator {
  return Inject(getScoutToken(dataSource))
}

/**
 * ```ts
 * constructor(@InjectSearcher(Post) private readonly posts: Searcher<Post>) {}
 * ```
 */
export function InjectSearcher(
  entity: SearchableTarget<object>,
  dataSource?: string,
): PropertyDecorator & ParameterDecorator {
  return Inject(getSearcherToken(entity, dataSource))
}
