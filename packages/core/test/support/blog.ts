import {
  Column,
  CreateDateColumn,
  DeleteDateColumn,
  Entity,
  JoinTable,
  ManyToMany,
  ManyToOne,
  OneToMany,
  PrimaryGeneratedColumn,
} from 'typeorm'
import { Searchable } from '../../src/index.js'

@Entity('companies')
export class Company {
  @PrimaryGeneratedColumn() id!: number
  @Column('varchar') name!: string
}

@Entity('authors')
export class Author {
  @PrimaryGeneratedColumn() id!: number
  @Column('varchar') name!: string
  @CreateDateColumn() createdAt!: Date
  @ManyToOne(() => Company, { onDelete: 'CASCADE', onUpdate: 'CASCADE' }) company!: Company | null
}

@Entity('tags')
export class Tag {
  @PrimaryGeneratedColumn() id!: number
  @Column('varchar') name!: string
}

@Entity('posts')
@Searchable({
  fields: { title: 10, body: 1, 'author.name': 3, 'author.company.name': 1, 'tags.name': 2, 'comments.text': 1 },
  filterable: ['status', 'views', 'slug', 'tags.name', 'author.id', 'createdAt'],
  sortable: ['views', 'createdAt', 'author.name'],
  scopes: {
    published: (posts) => posts.where('status', 'published'),
    popular: (posts, views: number) => posts.where('views', '>=', views).orWhere('slug', 'pinned').orderByDesc('views'),
  },
})
export class Post {
  @PrimaryGeneratedColumn() id!: number
  @Column('varchar') title!: string
  @Column('text', { nullable: true }) body!: string | null
  @Column('varchar', { nullable: true, unique: true }) slug!: string | null
  @Column('varchar', { default: 'published' }) status!: 'draft' | 'published' | 'archived'
  @Column('int', { default: 0 }) views!: number
  @CreateDateColumn() createdAt!: Date
  @DeleteDateColumn() deletedAt!: Date | null
  @ManyToOne(() => Author, { onDelete: 'CASCADE', onUpdate: 'CASCADE' }) author!: Author | null
  @ManyToMany(() => Tag) @JoinTable({ name: 'post_tags' }) tags!: Tag[]
  @OneToMany(
    () => Comment,
    (comment) => comment.post,
  )
  comments!: Comment[]

  shouldBeSearchable() {
    return this.status !== 'draft'
  }
}

@Entity('comments')
export class Comment {
  @PrimaryGeneratedColumn() id!: number
  @Column('varchar') text!: string
  @DeleteDateColumn() deletedAt!: Date | null
  @ManyToOne(
    () => Post,
    (post) => post.comments,
    { onDelete: 'CASCADE', onUpdate: 'CASCADE' },
  )
  post!: Post | null
  @ManyToOne(() => Author, { onDelete: 'CASCADE' }) writer!: Author | null
}

export const BLOG = [Company, Author, Tag, Post, Comment]
