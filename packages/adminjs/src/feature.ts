import { checkOptionNames, invalidOption } from '@typeorm-scout/contract'
import type { Scout } from '@typeorm-scout/core'
import type { Row, SearchableTarget } from '@typeorm-scout/mapping'
import type { ActionContext, ActionRequest, Before, FeatureType, ResourceOptions } from 'adminjs'
import { searchingResource } from './resource.js'

export interface SearchFeatureOptions {
  /** The name of the search box among the list's filters. The default is `search`. */
  readonly property?: string | undefined
}

function withHook(action: { readonly before?: Before | Before[] } | undefined, hook: Before): { before: Before[] } {
  return { ...action, before: [...[action?.before ?? []].flat(), hook] }
}

/**
 * A feature for a resource of `@adminjs/typeorm`. It adds a search box to the list's filters, and makes the pickers of
 * relations to the resource search with Scout too.
 *
 * ```ts
 * new AdminJS({ resources: [{ resource: Post, features: [searchFeature(scout, Post)] }] })
 * ```
 */
export function searchFeature<T extends object>(
  scout: Scout,
  entity: SearchableTarget<T>,
  options: SearchFeatureOptions = {},
): FeatureType {
  checkOptionNames('searchFeature', options, ['property'])
  const { property = 'search' } = options
  const metadata = scout.metadataOf(entity)
  if (!/^\w+$/.test(property) || metadata.findColumnWithPropertyPath(property)) {
    throw invalidOption(
      `The search box of ${metadata.name} cannot be named "${property}". Give searchFeature() a "property" that is one word, and no column.`,
    )
  }

  /** AdminJS's own handler then runs as always, on a resource that finds its records with Scout. */
  function searchFor(text: unknown, { query }: ActionRequest, context: ActionContext): void {
    if (typeof text !== 'string' || text.trim() === '') return
    const search = scout.search(entity as SearchableTarget<Row>, text)
    context.resource = searchingResource(context.resource, search, Boolean(query?.sortBy))
  }

  const list: Before = (request, context) => {
    const { [`filters.${property}`]: dotted, filters, ...rest } = request.query ?? {}
    const { [property]: nested, ...others } = filters ?? {}
    searchFor(dotted ?? nested, request, context)
    return { ...request, query: { ...rest, ...(filters && { filters: others }) } }
  }
  const search: Before = (request, context) => {
    const { query: text, ...params } = request.params
    if (request.query?.searchProperty || !text?.trim()) return request
    searchFor(text, request, context)
    return { ...request, params }
  }

  return (_, before): ResourceOptions => {
    const { actions = {}, properties, filterProperties } = before
    const isVisible = { filter: true, list: false, show: false, edit: false }
    return {
      ...before,
      ...(filterProperties && { filterProperties: [...new Set([property, ...filterProperties])] }),
      properties: { ...properties, [property]: { type: 'string', position: -2, isVisible, ...properties?.[property] } },
      actions: { ...actions, list: withHook(actions.list, list), search: withHook(actions.search, search) },
    }
  }
}
