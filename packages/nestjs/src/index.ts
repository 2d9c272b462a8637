export { type ScoutModuleAsyncOptions, type ScoutModuleOptions, scoutModule } from './module.js'
export { Searcher } from './searcher.js'
export { getScoutToken, getSearcherToken, InjectScout, InjectSearcher } from './tokens.js'
