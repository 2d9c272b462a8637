import {
  checkOptionNames,
  choices,
  digest,
  type Engine,
  type Events,
  show,
  TEXT_FIELD,
  type VectorEngine,
} from '@typeorm-scout/contract'
import { DEFAULT_RULES } from '@typeorm-scout/text'
import type { Embedders } from '../embedding/embedders.js'
import type { EntityEmbedding } from '../embedding/options.js'
import { EmbeddingStore } from '../embedding/store.js'
import { VectorIndex } from '../embedding/vector-index.js'
import type { Row, SearchableOptions } from '../entity/options.js'
import { invalidDefinition, namesIn } from '../entity/schema.js'
import { databaseOf, dialectOf } from '../sql/connect.js'
import { driverName, type Settings } from './settings.js'
import type { Binding } from './site.js'

export interface VectorSetup {
  readonly settings: Settings
  readonly events: Events
  readonly embedders: Embedders
}

function keepsVectors(engine: Engine): engine is VectorEngine {
  return engine.storage !== 'none' && Boolean(engine.capabilities.vectors && engine.nearest && engine.spaceOf)
}

export function isWordless(engine: Engine): boolean {
  return engine.storage !== 'none' && engine.wordless === true
}

function embeddingOf(entity: string, option: SearchableOptions<Row>['embedding']): EntityEmbedding<Row> {
  if (typeof option === 'string') return { name: option }
  if (typeof option !== 'object' || option === null) return {}
  checkOptionNames(`The "embedding" of ${entity}`, option, ['name', 'fields', 'driver'])
  return option
}

/**
 * An entity's bindings. Its vectors are an index of their own, so that a provider's outage or a change of model leaves the
 * words alone. On a driver that has no words, that index is the only one.
 */
export async function withVectors(
  plain: Binding,
  option: SearchableOptions<Row>['embedding'],
  { settings, events, embedders }: VectorSetup,
): Promise<Binding[]> {
  const { site, model } = plain
  const { index } = model.schema
  const isOnly = isWordless(plain.engine)
  if (!option && !isOnly) return [plain]
  const chosen = embeddingOf(index.entity, option)
  const { builtIn, tablePrefix } = settings
  const asked =
    chosen.driver === undefined || builtIn.exclusive || isOnly ? undefined : driverName(chosen.driver, builtIn.aliases)
  // A driver that stores nothing and claims vectors finds nothing, and needs no provider.
  if (asked === undefined && plain.engine.storage === 'none' && plain.engine.capabilities.vectors) return [plain]
  const driver =
    asked ??
    (keepsVectors(plain.engine) ? plain.driver : builtIn.vectorDriver?.(dialectOf(site.dataSource))) ??
    plain.driver
  const engine = await site.engine(driver)
  if (!keepsVectors(engine))
    throw invalidDefinition(
      index.entity,
      `the "${driver}" driver keeps no vectors. Give "embedding" a driver that has the "vectors" capability.`,
    )

  const searched = index.textFields.map(({ name }) => name)
  const fields = namesIn(index.entity, 'embedding.fields', chosen.fields ?? searched)
  const unknown = fields.find((name) => !searched.includes(name))
  if (unknown !== undefined)
    throw invalidDefinition(
      index.entity,
      `${show(unknown)} cannot be embedded, since it is not in "fields". ${choices(unknown, 'Searched fields', searched)}`,
    )
  const embedder = await embedders.named(index.entity, chosen.name)
  const name = isOnly ? index.name : `${index.name}__vectors`
  const stored = {
    ...index,
    name,
    liveName: name,
    language: undefined,
    rules: DEFAULT_RULES,
    textFields: [],
    valueFields: [...index.valueFields, { name: TEXT_FIELD, type: 'number', list: false, sortable: false } as const],
    vectors: embedder.space,
  }
  const own = {
    ...model,
    schema: { ...model.schema, index: stored },
    signature: digest([model.signature, embedder.space.id, fields], 12),
  }
  const store = new EmbeddingStore(databaseOf(site.dataSource), tablePrefix, index.name)
  const vectors = new VectorIndex({ engine, model: own, fields, embedder, embedders, store, events })
  const binding: Binding = { ...plain, model: own, driver, engine, vectors, searched: model }
  return isOnly ? [binding] : [{ ...plain, companion: binding }, binding]
}
