// The one thing that a server gets now and did not get from 0.1.0: the mark of the database that owns an index.
import { isDeepStrictEqual } from 'node:util'
import { contentOf } from './writes.js'

/** Where each server's requests have the mark, with the comma that goes with it. */
const MARK =
  /(?<="userData":{)"scoutOwner":"[\da-f]{32}",|,"scoutOwner":"[\da-f]{32}"|,"scout_owner_[\da-f]{32}":"count"/

/** The body of a request that only marks an index, without the mark: it repeats what the release had stored. */
const REPEATS = {
  meilisearch: ({ path }, stored) => ({ faceting: stored(path.split('/')[2], 'faceting') }),
  algolia: ({ path }, stored) => ({ userData: stored(path.split('/')[3], 'userData') }),
  elasticsearch({ path }, stored) {
    const { subobjects, _meta } = stored(path.split('/')[1], 'mappings')
    return { ...(subobjects !== undefined && { subobjects }), _meta }
  },
}

/** The writes without their marks, and without those that store nothing else. */
export function withoutMarks(server, writes, releasedWrites) {
  const released = contentOf(server, releasedWrites)
  const stored = (index, setting) => released[`${index} setting ${setting}`]
  return writes.flatMap((write) => {
    const isAlias = server === 'typesense' && write.method === 'PUT' && /^\/aliases\/\w+--owner$/.test(write.path)
    if (isAlias && /^{"collection_name":"[\da-f]{32}"}$/.test(write.body)) return []
    if (!MARK.test(write.body)) return write
    const body = write.body.replace(MARK, '')
    return isDeepStrictEqual(JSON.parse(body), REPEATS[server](write, stored)) ? [] : { ...write, body }
  })
}
