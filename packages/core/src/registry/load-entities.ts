import { invalidDefinition, modelOf, type Row } from '@typeorm-scout/mapping'
import { RowReader } from '@typeorm-scout/sql'
import type { DataSource, EntityMetadata } from 'typeorm'
import { checkAnalysis, checkReferences, type EntityIndex, isWordless } from '../indexes/entity-index.js'
import { indexesOf, type RegisteredEntity } from '../indexes/registered-entity.js'
import { boostField } from '../options/boost-field.js'
import { matchModeOf } from '../options/match-mode.js'
import { driverName } from '../options/settings.js'
import { registrationOf, type SearchableOptions } from './searchable.js'
import { type Setup, vectorIndexOf } from './vector-index.js'

/** Reads the searchable entities of a DataSource, and makes their engines. It changes nothing in the database. */
export async function loadEntities(setup: Setup): Promise<RegisteredEntity[]> {
  const { settings, engines } = setup
  const { aliases, exclusive } = settings.builtIn
  const entities: RegisteredEntity[] = []
  for (const [metadata, own] of searchableEntities(engines.dataSource)) {
    const invalid = (problem: string): Error => invalidDefinition(metadata.name, problem)
    const options = {
      ...settings.shared,
      ...own,
      match: matchModeOf(own.match ?? settings.shared.match, invalid),
      textOrder: own.textOrder ?? settings.shared.textOrder,
    }
    const model = await modelOf(metadata, options, settings.prefix)
    if (options.boostBy !== undefined) boostField(model.schema, options.boostBy, invalid)
    const driver = options.driver === undefined || exclusive ? settings.driver : driverName(options.driver, aliases)
    const plain = {
      model,
      driver,
      rows: new RowReader(engines.dataSource, model),
      engine: await engines.engine(driver),
    }
    if (!options.fields && model.schema.index.textFields.length === 0) {
      setup.events.warn(
        'NO_TEXT_FIELDS',
        `${metadata.name} has no text that Scout would pick, so a search for words finds nothing. Keys, enums, hidden columns and ` +
          'those named like secrets are left out. Name what to search in "fields", or give "fields: []" if it is only filtered.',
      )
    }
    if (!isWordless(plain.engine)) checkAnalysis(plain)
    checkReferences(plain)
    const vectorIndex = await vectorIndexOf(plain, options.embedding, setup)
    const fallbackIndex = await fallbackIndexOf(plain, options.fallbackDriver ?? settings.fallbackDriver, setup)
    const index = vectorIndex && isWordless(plain.engine) ? vectorIndex : plain
    const entity = { model, defaults: options, engines, index, vectorIndex, fallbackIndex }
    entities.push(entity)
    engines.indexes.push(...indexesOf(entity))
  }
  return entities
}

async function fallbackIndexOf(
  own: EntityIndex,
  name: string,
  { settings, engines }: Setup,
): Promise<EntityIndex | undefined> {
  const driver = driverName(name, settings.builtIn.aliases)
  if (driver === '' || driver === own.driver || settings.builtIn.exclusive) return undefined
  const index = { ...own, driver, engine: await engines.engine(driver) }
  if (isWordless(index.engine))
    throw invalidDefinition(
      own.model.metadata.name,
      `the "${driver}" driver keeps no words. Give another "fallbackDriver".`,
    )
  checkAnalysis(index)
  checkReferences(index)
  return index
}

/** In single-table inheritance, a subclass without a `@Searchable` of its own shares its parent's index. */
function searchableEntities(dataSource: DataSource): [EntityMetadata, SearchableOptions<Row>][] {
  return dataSource.entityMetadatas.flatMap((metadata): [EntityMetadata, SearchableOptions<Row>][] => {
    const registration = registrationOf(dataSource, metadata)
    return registration && (registration.own || metadata.tableType !== 'entity-child')
      ? [[metadata, registration.options]]
      : []
  })
}
