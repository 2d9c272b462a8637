import { Author } from '@app/blog/author.entity'
import { Column, Entity, ManyToOne, PrimaryGeneratedColumn } from 'typeorm'

@Entity()
export class Post {
  @PrimaryGeneratedColumn() id: number
  @Column() title: string
  @Column('text') body: string
  @Column() views: number
  @ManyToOne(
    () => Author,
    (author) => author.posts,
  )
  author: Author
}
