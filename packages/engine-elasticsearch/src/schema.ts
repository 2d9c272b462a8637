import { digest, type IndexDefinition, type ValueFieldDefinition, type VectorSpace } from '@typeorm-scout/contract'
import { type Json, type StoredFields, spaceAttribute } from '@typeorm-scout/server-kit'

/** The body of a request that creates an index. */
export interface IndexBody {
  settings: Json
  mappings: Json & { properties: Record<string, Json> }
}

/** The fields that an index was made with, each as `name:type`. It is kept in the mapping's `_meta`. */
export type Layout = readonly string[]

/**
 * The fields of a document. Scout splits, folds and stems the text itself, so that a word is the
 * same here as on every other engine, and the server needs no analysis plugin.
 */
export const Field = {
  key: 'key',
  passages: 'passages',
  words: (name: string): string => `words.${name}`,
  stems: (name: string): string => `stems.${name}`,
  /** A hash of all of a text's words. */
  whole: (name: string): string => `whole.${name}`,
  value: (name: string): string => `values.${name}`,
  /** A text value without case or accents. */
  folded: (name: string): string => `folded.${name}`,
}

// Bigints are keywords, because JSON cannot carry a long past 2^53 back. Booleans are, so that they sort with null last.
const VALUE_MAPPINGS: Readonly<Record<ValueFieldDefinition['type'], Json>> = {
  text: { type: 'keyword' },
  bigint: { type: 'keyword' },
  boolean: { type: 'keyword' },
  // Until its import, a field whose type has changed must not make the old index refuse the whole document.
  number: { type: 'double', ignore_malformed: true },
  date: { type: 'double', ignore_malformed: true },
  geo: { type: 'geo_point', ignore_malformed: true },
}

const WORDS = { type: 'text', analyzer: 'whitespace' }

/** An index's name as Elasticsearch allows it: in small letters, and not beginning with `_`, `-` or `.`. */
export function aliasOf(name: string): string {
  if (/^[a-z\d][a-z\d_.-]*$/.test(name)) return name
  const allowed = name.toLowerCase().replace(/[^a-z\d_-]/g, '')
  return `${allowed.replace(/^[_-]+/, '') || 'index'}-${digest(name, 8)}`
}

function layoutEntry({ name, type, list }: ValueFieldDefinition): string {
  return `${name}:${type}${list ? '[]' : ''}`
}

const SIMILARITIES = { cosine: 'cosine', 'inner-product': 'max_inner_product', l2: 'l2_norm' }

export function vectorField({ id }: VectorSpace): string {
  return `v${digest(id, 16)}`
}

/** Nested documents need subobjects, so only the values do without them. The server's default would round each number to 8 bits. */
function vectorMappings(space: VectorSpace, flat: Record<string, Json>, layout: Layout): IndexBody['mappings'] {
  const group = (name: string): Json => {
    const own = Object.entries(flat).filter(([field]) => field.startsWith(`${name}.`))
    return {
      type: 'object',
      subobjects: false,
      properties: Object.fromEntries(own.map(([field, mapping]) => [field.slice(name.length + 1), mapping])),
    }
  }
  const vector = {
    type: 'dense_vector',
    dims: space.dimensions,
    similarity: SIMILARITIES[space.distance],
    index_options: { type: 'hnsw' },
  }
  return {
    dynamic: false,
    _source: { excludes: [Field.passages] },
    _meta: { scout: [...layout, spaceAttribute(space)] },
    properties: {
      [Field.key]: { ...flat[Field.key] },
      values: group('values'),
      folded: group('folded'),
      [Field.passages]: { type: 'nested', properties: { [vectorField(space)]: vector } },
    },
  }
}

export function indexBody(index: IndexDefinition, settings: Json): IndexBody {
  const properties: Record<string, Json> = { [Field.key]: { type: 'keyword', index: false } }
  for (const { name } of index.textFields) {
    properties[Field.words(name)] = { ...WORDS, index_prefixes: { min_chars: 1, max_chars: 3 } }
    properties[Field.whole(name)] = { type: 'keyword', doc_values: false }
    if (index.language) properties[Field.stems(name)] = { ...WORDS, index_options: 'freqs' }
  }
  for (const { name, type } of index.valueFields) {
    properties[Field.value(name)] = { ...VALUE_MAPPINGS[type] }
    if (type === 'text') properties[Field.folded(name)] = { type: 'keyword', doc_values: false }
  }
  const layout: Layout = [...index.textFields.map(({ name }) => `${name}:words`), ...index.valueFields.map(layoutEntry)]
  if (index.vectors) return { settings: { ...settings }, mappings: vectorMappings(index.vectors, properties, layout) }
  // Without subobjects, "author" and "author.name" can both be fields.
  return {
    settings: { ...settings },
    mappings: { dynamic: false, subobjects: false, _meta: { scout: layout }, properties },
  }
}

export function fieldsIn(layout: Layout): StoredFields {
  return { value: (field) => layout.includes(layoutEntry(field)), text: (name) => layout.includes(`${name}:words`) }
}
