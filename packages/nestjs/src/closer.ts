import type { BeforeApplicationShutdown, OnApplicationShutdown } from '@nestjs/common'
import type { Scout } from '@typeorm-scout/core'
import type { DataSource } from 'typeorm'

/** Closes a Scout after the last request has been answered, and before its DataSources disconnect. */
export function closerOf(
  scout: Scout,
  ...dataSources: DataSource[]
): BeforeApplicationShutdown & OnApplicationShutdown {
  return {
    // Before Nest 11, TypeORM's module may shut down first.
    beforeApplicationShutdown() {
      for (const dataSource of dataSources) {
        const { destroy } = dataSource
        dataSource.destroy = () => {
          dataSource.destroy = destroy
          return scout.close().finally(() => dataSource.destroy())
        }
      }
    },
    onApplicationShutdown: () => scout.close(),
  }
}
