import { Column, Entity, PrimaryGeneratedColumn } from 'typeorm'
import { Searchable } from 'typeorm-scout'

@Entity()
@Searchable({ fields: { title: 3, author: 1 }, filterable: ['year'], sortable: ['year'], language: 'en' })
export class Book {
  @PrimaryGeneratedColumn()
  id!: number

  @Column('text')
  title!: string

  @Column('text')
  author!: string

  @Column('integer')
  year!: number
}
