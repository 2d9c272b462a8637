import type { DynamicModule, FactoryProvider, ModuleMetadata } from '@nestjs/common'
import { getDataSourceToken } from '@nestjs/typeorm'
import { checkOptionNames, invalidOption } from '@typeorm-scout/contract'
import type { Scout, ScoutOptions } from '@typeorm-scout/core'
import type { SearchableTarget } from '@typeorm-scout/mapping'
import type { DataSource } from 'typeorm'
import { closerOf } from './closer.js'
import { Searcher } from './searcher.js'
import { DEFAULT_DATA_SOURCE, getScoutToken, getSearcherToken } from './tokens.js'

type Settings = Omit<ScoutOptions, 'dataSource'>

interface Named {
  /** The `name` that a DataSource has in `TypeOrmModule`, or several for one Scout. */
  readonly dataSource?: string | readonly string[] | undefined
}

export interface ScoutModuleOptions extends Settings, Named {}

export interface ScoutModuleAsyncOptions extends Named {
  readonly imports?: ModuleMetadata['imports']
  readonly inject?: FactoryProvider['inject']
  useFactory(...injected: never[]): Settings | Promise<Settings>
}

class ScoutCoreModule {}
class ScoutFeatureModule {}

function namesOf(given: unknown): string[] {
  const names: unknown[] = [given ?? DEFAULT_DATA_SOURCE].flat()
  if (names.length > 0 && names.every((name) => typeof name === 'string')) return names
  throw invalidOption(
    'ScoutModule takes the name of a DataSource of TypeOrmModule, or a list of names. Leave it out for the default one.',
  )
}

/** Makes `ScoutModule`. This package does not know the drivers, so it is given the function that does. */
export function scoutModule(createScout: (options: ScoutOptions) => Promise<Scout>): {
  forRoot(options?: ScoutModuleOptions): DynamicModule
  forRootAsync(options: ScoutModuleAsyncOptions): DynamicModule
  forFeature(entities: readonly SearchableTarget<object>[], dataSource?: string): DynamicModule
} {
  class ScoutModule {}

  function forRootAsync(options: ScoutModuleAsyncOptions): DynamicModule {
    checkOptionNames('ScoutModule.forRootAsync', options, ['dataSource', 'imports', 'inject', 'useFactory'])
    const { imports = [], inject = [], useFactory } = options
    const names = namesOf(options.dataSource)
    const [own = '', ...aliases] = names.map((name) => getScoutToken(name))
    const dataSources = names.map((name) => getDataSourceToken(name))
    const scout: FactoryProvider = {
      provide: own,
      inject: [...dataSources, ...inject],
      async useFactory(...injected: never[]) {
        const settings = await useFactory(...injected.slice(names.length))
        if ('dataSource' in settings)
          throw invalidOption('Give "dataSource" to forRootAsync() beside useFactory, and not in what that returns.')
        return createScout({ ...settings, dataSource: injected.slice(0, names.length) as DataSource[] })
      },
    }
    const providers = [scout, ...aliases.map((provide) => ({ provide, useExisting: own }))]
    // Nest shuts global modules down last, TypeORM's among them. So this one, which is not global, closes Scout before its database.
    return {
      module: ScoutModule,
      imports: [{ module: ScoutCoreModule, global: true, imports, providers, exports: [own, ...aliases] }],
      providers: [{ provide: Symbol('Closes Scout'), inject: [own, ...dataSources], useFactory: closerOf }],
    }
  }

  return {
    forRootAsync,
    forRoot: ({ dataSource, ...settings } = {}) => forRootAsync({ dataSource, useFactory: () => settings }),
    forFeature(entities, dataSource) {
      const providers = entities.map((entity) => ({
        provide: getSearcherToken(entity, dataSource),
        inject: [getScoutToken(dataSource)],
        useFactory: (scout: Scout) => new Searcher(scout, entity),
      }))
      return { module: ScoutFeatureModule, providers, exports: providers.map(({ provide }) => provide) }
    },
  }
}
