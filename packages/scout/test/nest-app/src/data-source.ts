import { Author } from '@app/blog/author.entity'
import { Post } from '@app/blog/post.entity'
import { DataSource } from 'typeorm'

export const AppDataSource = new DataSource({
  type: 'better-sqlite3',
  database: 'blog.sqlite',
  entities: [Author, Post],
  migrations: ['dist/migrations/*.js'],
})
