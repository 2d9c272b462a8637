export { type SearchFeatureOptions, searchFeature } from './feature.js'
