export { and, type Condition, conditionsOf, type Filter, type GeoPoint, not, or, type Scalar } from './filter.js'
export { metersBetween } from './geo.js'
export { compareScalars, compareSortValues } from './order.js'
