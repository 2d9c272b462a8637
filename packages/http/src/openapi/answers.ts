import type { Exposure } from '../exposure.js'
import { fieldsFor } from './parameters.js'
import { BOOLEAN, INTEGER, listOf, NUMBER, objectOf, oneOfNames, recordSchema, type Schema, STRING } from './schemas.js'

const PAGING = { total: INTEGER, page: INTEGER, perPage: INTEGER, lastPage: INTEGER, hasMore: BOOLEAN }
const TIMED = { milliseconds: NUMBER }

function each(names: readonly string[], schema: Schema): Record<string, Schema> {
  return Object.fromEntries(names.map((name) => [name, schema]))
}

export function searchAnswer(exposure: Exposure): Schema {
  const html = { description: 'Escaped HTML, with the matches in <mark>.', anyOf: [STRING, listOf(STRING)] }
  const hit = objectOf({
    item: recordSchema(exposure.metadata, exposure.fields),
    score: NUMBER,
    highlights: objectOf({}, each(exposure.shown, html)),
  })
  const facets = each(
    fieldsFor('filterable', exposure).map(({ name }) => name),
    listOf(objectOf({ value: {}, count: INTEGER })),
  )
  return objectOf(
    { hits: listOf(hit), ...PAGING, facets: objectOf({}, facets), ...TIMED },
    { estimated: BOOLEAN, partialMatch: objectOf({ missingWords: listOf(STRING) }) },
  )
}

export function siteWideAnswer(exposures: readonly Exposure[]): Schema {
  const hitOf = ({ name, metadata, fields }: Exposure): Schema =>
    objectOf(
      { type: oneOfNames([name]), item: recordSchema(metadata, fields), score: NUMBER, snippet: STRING },
      { field: STRING, link: STRING },
    )
  const counts = each(
    exposures.map(({ name }) => name),
    INTEGER,
  )
  return objectOf({ hits: listOf({ oneOf: exposures.map(hitOf) }), ...PAGING, counts: objectOf({}, counts), ...TIMED })
}

export const SUGGEST_ANSWER = objectOf({
  suggestions: listOf(STRING),
  corrections: listOf(objectOf({ text: STRING, distance: INTEGER, confidence: NUMBER, count: INTEGER })),
  ...TIMED,
})

export const SYNTAX_ANSWER = objectOf({
  fields: listOf(
    objectOf(
      { name: STRING, type: STRING, filterable: BOOLEAN, sortable: BOOLEAN, selectable: BOOLEAN },
      { values: listOf(STRING) },
    ),
  ),
  keywords: { type: 'object', additionalProperties: STRING },
  forms: listOf(objectOf({ example: STRING, description: STRING })),
  ...TIMED,
})

export const INSTANTSEARCH_ANSWER = objectOf({ results: listOf({ type: 'object' }), ...TIMED })

export const ERROR_ANSWER = objectOf({ error: objectOf({ code: STRING, message: STRING }, { position: INTEGER }) })
