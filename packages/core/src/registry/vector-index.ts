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
import { invalidDefinition, namesIn, type Row } from '@typeorm-scout/mapping'
import { databaseOf, dialectOf } from '@typeorm-scout/sql'
import { DEFAULT_RULES } from '@typeorm-scout/text'
import { type Embedders, EmbeddingStore, type EntityEmbedding, VectorIndex } from '@typeorm-scout/vectors'
import type { EngineManager } from '../indexes/engine-manager.js'
import { type EntityIndex, isWordless } from '../indexes/entity-index.js'
import { driverName, type Settings } from '../options/settings.js'
import type { SearchableOptions } from './searchable.js'

/** What loading the entities of one DataSource takes. */
export interface Setup {
  readonly settings: Settings
  readonly events: Events
  readonly engines: EngineManager
  readonly embedders: Embedders
}

function keepsVectors(engine: Engine): engine is VectorEngine {
  return engine.storage !== 'none' && Boolean(engine.capabilities.vectors && engine.nearest && engine.spaceOf)
}

function embeddingOf(entity: string, option: SearchableOptions<Row>['embedding']): EntityEmbedding<Row> {
  if (typeof option === 'string') return { name: option }
  if (typeof option !== 'object' || option === null) return {}
  checkOptionNames(`The "embedding" of ${entity}`, option, ['name', 'fields', 'driver'])
  return option
}

/**
 * An entity's vectors are an index of their own, so that a provider's outage or a change of model leaves the
 * words alone. On a driver that has no words, that index is the only one.
 */
export async function vectorIndexOf(
  plain: EntityIndex,
  option: SearchableOptions<Row>['embedding'],
  { settings, events, engines, embedders }: Setup,
): Promise<EntityIndex | undefined> {
  const { model } = plain
  const { index } = model.schema
  const isOnly = isWordless(plain.engine)
  if (!option && !isOnly) return undefined
  const chosen = embeddingOf(index.entity, option)
  const { builtIn, tablePrefix } = settings
  const asked =
    chosen.driver === undefined || builtIn.exclusive || isOnly ? undefined : driverName(chosen.driver, builtIn.aliases)
  // A driver that stores nothing and claims vectors finds nothing, and needs no provider.
  if (asked === undefined && plain.engine.storage === 'none' && plain.engine.capabilities.vectors) return undefined
  const driver =
    asked ??
    (keepsVectors(plain.engine) ? plain.driver : builtIn.vectorDriver?.(dialectOf(engines.dataSource))) ??
    plain.driver
  const engine = await engines.engine(driver)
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
  const store = new EmbeddingStore(databaseOf(engines.dataSource), tablePrefix, index.name)
  const vectors = new VectorIndex({ engine, model: own, fields, embedder, embedders, store, events })
  return { model: own, rows: plain.rows, driver, engine, vectors }
}
