export { fastifyHandler, nodeHandler } from './adapters.js'
export type { ExposeOptions } from './exposure.js'
export { type SearchHandler, type SearchHandlerOptions, searchHandler } from './handler.js'
export type { HttpLimits } from './limits.js'
