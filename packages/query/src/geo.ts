import type { GeoPoint } from './filter.js'

const MEAN_EARTH_RADIUS = 6_371_008.8
const RADIANS = Math.PI / 180

/** The great-circle distance, by the haversine formula. */
export function metersBetween(a: GeoPoint, b: GeoPoint): number {
  const north = Math.sin(((b.lat - a.lat) * RADIANS) / 2) ** 2
  const east = Math.sin(((b.lng - a.lng) * RADIANS) / 2) ** 2
  const chord = north + Math.cos(a.lat * RADIANS) * Math.cos(b.lat * RADIANS) * east
  return 2 * MEAN_EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(chord)))
}
