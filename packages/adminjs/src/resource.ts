import type { Builder } from '@typeorm-scout/core'
import type { Row } from '@typeorm-scout/mapping'
import type { BaseResource, Filter } from 'adminjs'
import type { SelectQueryBuilder } from 'typeorm'
import { filteredQuery } from './filters.js'

/** A view of a resource for one request, whose records are the matches of a search. */
export function searchingResource(resource: BaseResource, search: Builder<Row>, isSorted: boolean): BaseResource {
  let matches: Promise<SelectQueryBuilder<Row>> | undefined
  // A list asks for its page and then for its total, with the same filter.
  async function query(filter: Filter): Promise<SelectQueryBuilder<Row>> {
    matches ??= filteredQuery(search, filter)
    return (await matches).clone()
  }

  const own: Pick<BaseResource, 'count' | 'find'> = {
    count: async (filter) => (await query(filter)).getCount(),

    async find(filter, { limit = 10, offset = 0, sort }, context) {
      const builder = await query(filter)
      if (isSorted && sort?.sortBy && resource.property(sort.sortBy)) {
        const direction = sort.direction?.toLowerCase() === 'desc' ? 'DESC' : 'ASC'
        builder.orderBy({ [`${builder.alias}.${sort.sortBy}`]: direction, ...builder.expressionMap.orderBys })
      }
      const rows = await builder.offset(Number(offset)).limit(Number(limit)).getMany()
      const key = builder.expressionMap.mainAlias?.metadata.primaryColumns[0]
      const ids = rows.map((row): string | number => key?.getEntityValue(row))
      // The adapter makes the records, so that they are the same as those of a list without a search.
      const records = ids.length > 0 ? await resource.findMany(ids, context) : []
      return ids.flatMap((id) => records.find((record) => String(record.id()) === String(id)) ?? [])
    },
  }
  return Object.assign(Object.create(resource), own)
}
