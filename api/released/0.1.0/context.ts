// What the examples in the docs take for granted.
import type * as Orm from 'typeorm'
import type * as Library from 'typeorm-scout'

declare global {
  const Column: typeof Orm.Column
  const Entity: typeof Orm.Entity
  const ManyToMany: typeof Orm.ManyToMany
  const ManyToOne: typeof Orm.ManyToOne
  const PrimaryGeneratedColumn: typeof Orm.PrimaryGeneratedColumn
  const Searchable: typeof Library.Searchable
  const createScout: typeof Library.createScout

  const dataSource: Orm.DataSource
  const scout: Library.Scout
  function currentTenant(): number

  class Author {
    id: number
    name: string
  }

  class Tag {
    id: number
    name: string
  }

  class Post {
    id: number
    title: string
    body: string
    status: 'draft' | 'published'
    views: number
    pinned: boolean
    publishedAt: Date | null
    location: { lat: number; lng: number }
    author: Author
    tags: Tag[]
  }
}
