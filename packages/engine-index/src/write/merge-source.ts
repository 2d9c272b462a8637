import type { Segment } from '../format/manifest.js'
import type { Tombstones } from '../format/tombstones.js'

export interface MergeSource {
  readonly segment: Segment
  readonly bytes: Uint8Array
  readonly tombstones: Tombstones | undefined
}

// A copy, because typed arrays need a section to start on a multiple of eight.
export function sectionOf({ segment, bytes }: MergeSource, section: number): Uint8Array {
  return bytes.slice(segment.sections[section], segment.sections[section + 1])
}
