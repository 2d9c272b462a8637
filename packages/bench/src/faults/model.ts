import { type DataSourceOptions, EntitySchema } from 'typeorm'
import type { SearchableOptions } from 'typeorm-scout'

export interface Named {
  id: number
  name: string
}

export interface Post {
  id: number
  title: string
  views: number
  draft: boolean
  deletedAt: Date | null
  author: Partial<Named> | null
  tags: Partial<Named>[]
  comments: Comment[]
}

export interface Comment {
  id: number
  text: string
  post: Partial<Post> | null
}

const id = { type: Number, primary: true }
const named = (name: string): EntitySchema<Named> =>
  new EntitySchema<Named>({ name, columns: { id, name: { type: String } } })
const cascade = { onDelete: 'CASCADE', onUpdate: 'CASCADE' } as const

export const Author = named('author')
export const Tag = named('tag')

export const Post = new EntitySchema<Post>({
  name: 'post',
  columns: {
    id,
    title: { type: String },
    views: { type: Number, default: 0 },
    draft: { type: Boolean, default: false },
    deletedAt: { type: Date, nullable: true, deleteDate: true },
  },
  relations: {
    author: { type: 'many-to-one', target: 'author', ...cascade },
    tags: { type: 'many-to-many', target: 'tag', joinTable: { name: 'post_tag' } },
    comments: { type: 'one-to-many', target: 'comment', inverseSide: 'post' },
  },
})

export const Comment = new EntitySchema<Comment>({
  name: 'comment',
  columns: { id, text: { type: String } },
  relations: { post: { type: 'many-to-one', target: 'post', inverseSide: 'comments', ...cascade } },
})

export const SEARCHABLE: SearchableOptions<Post> = {
  fields: ['title', 'author.name', 'tags.name', 'comments.text'],
  filterable: ['views', 'tags.name', 'author.id'],
  shouldBeSearchable: (post) => !post.draft,
}

export const ENTITIES = [Author, Tag, Post, Comment]

/** The ids that writers use, and the number of words. */
export const SIZE = { posts: 600, authors: 60, tags: 20, comments: 600, words: 40 }

export interface ProcessInput {
  readonly database: DataSourceOptions
  readonly seed: number
  /** The entry point of an earlier release, to run in place of this build. */
  readonly release?: string | undefined
}
