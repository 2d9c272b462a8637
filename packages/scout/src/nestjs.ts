import { scoutModule } from '@typeorm-scout/nestjs'
import { createScout } from './create-scout.js'

export {
  getScoutToken,
  getSearcherToken,
  InjectScout,
  InjectSearcher,
  type ScoutModuleAsyncOptions,
  type ScoutModuleOptions,
  Searcher,
} from '@typeorm-scout/nestjs'

/**
 * ```ts
 * @Module({ imports: [TypeOrmModule.forRoot(options), ScoutModule.forRoot(), ScoutModule.forFeature([Post])] })
 * class AppModule {}
 * ```
 */
export const ScoutModule = scoutModule(createScout)
