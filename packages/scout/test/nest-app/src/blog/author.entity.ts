import { Post } from '@app/blog/post.entity'
import { Column, Entity, OneToMany, PrimaryGeneratedColumn } from 'typeorm'

@Entity()
export class Author {
  @PrimaryGeneratedColumn() id: number
  @Column() name: string
  @OneToMany(
    () => Post,
    (post) => post.author,
  )
  posts: Post[]
}
