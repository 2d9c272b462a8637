import { processWide } from '@typeorm-scout/contract'
import type { Registry } from './registry.js'

/** The Scouts that have not been closed, oldest first. */
export const openRegistries = processWide('registries', () => new Set<Registry>())
