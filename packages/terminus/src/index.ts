export { ScoutHealthIndicator, type ScoutHealthOptions } from './indicator.js'
