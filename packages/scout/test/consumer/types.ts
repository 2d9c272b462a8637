// Compiled against the packed package. Each @ts-expect-error fails the test if its line compiles.
import {
  Column,
  Entity,
  EntitySchema,
  type FindOptionsWhere,
  In,
  ManyToMany,
  ManyToOne,
  MoreThan,
  PrimaryGeneratedColumn,
  type Relation,
  type SelectQueryBuilder,
} from 'typeorm'
import { type Builder, registerSearchable, type Scout, Searchable, SearchableEntity } from 'typeorm-scout'
import { searchArray } from 'typeorm-scout/collection'

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => void

@Entity()
class Author {
  @PrimaryGeneratedColumn() id!: number
  @Column() name!: string
  @ManyToMany(() => Post) favourites!: Promise<Post[]>
}

@Entity()
@Searchable({
  fields: { title: 10, 'author.name': 3, 'editors.name': 1 },
  filterable: ['status', 'views', 'letters'],
  scopes: { popular: (posts, least: number) => posts.where('views', '>=', least) },
  defaultScopes: { live: (posts) => posts.where('status', 'published') },
  embedding: { name: 'openai', fields: ['title'] },
  query: {
    relations: ['editors'],
    aliases: { by: ['author.name', 'editors.name'] },
    values: { status: { live: 'published' } },
    tokens: [[/^@(.+)/, ([, name]) => ({ 'author.name': name })]],
    filters: { popular: ({ values }) => ({ views: ['>', values] }) },
  },
})
class Post extends SearchableEntity {
  @PrimaryGeneratedColumn() id!: number
  @Column() title!: string
  @Column() status!: 'draft' | 'published'
  @Column() views!: number
  @Column() pinned?: boolean
  @Column('decimal') price!: string
  @Column('timestamp') publishedAt!: Date | null
  @Column('simple-array') labels!: string[]
  @Column('json') extra!: Record<string, unknown>
  @ManyToOne(() => Author) author!: Relation<Author> | null
  @ManyToMany(() => Author) editors!: Author[]

  async toSearchableArray() {
    return { title: this.title, letters: this.title.length }
  }
}

// @ts-expect-error: a misspelt field
@Searchable({ fields: ['nmae'] })
export class Misspelt {
  name = ''
}

// @ts-expect-error: a misspelt weighted field
@Searchable({ fields: { name: 1, bdoy: 2 } })
export class MisspeltWeight {
  name = ''
}

@Searchable()
export class Bare {
  name = ''
}

const Schema = new EntitySchema<{ code: string; size: number }>({ name: 'Schema', columns: {} })
registerSearchable(Schema, { fields: ['code'], shouldBeSearchable: (row) => row.size > 0 })
// @ts-expect-error: a misspelt field
registerSearchable(Schema, { sortable: ['sise'] })

export async function uses(scout: Scout): Promise<void> {
  const posts = scout.search(Post, 'text')
  posts
    .where('status', 'published')
    .where('views', ['>=', 100])
    .where('views', 'between', [1, 2])
    .where('publishedAt', null)
    .where('publishedAt', '<', '2024-01-01')
    .where('price', '>', 9.5)
    .where('labels', 'red')
    .where('pinned', true)
    .where('letters', 3)
    .where('extra.any.depth', 1)
    .where('author.favourites.title', 'contains', 'x')
    .whereIn('editors.name', ['a', null])
    .orWhere((group) => group.where('views', 1).whereNot('status', 'draft'))
    .when(Math.random() > 0.5 ? 3 : undefined, (builder, views) => builder.where('views', views).take(1))
    .scope((builder, least: number) => builder.where('views', '>', least), 5)
    .searchIn({ title: 2 })
    .with('author', 'editors.favourites')
    .orderBy('author.name', 'desc')

  // @ts-expect-error: a misspelt field
  posts.where('veiws', 1)
  // @ts-expect-error: a misspelt related field
  posts.where('author.nmae', 'x')
  // @ts-expect-error: a misspelt third step, whose value has no type
  posts.where('author.favourites.titel', 'x')
  // @ts-expect-error: a method is no field
  posts.whereNull('toSearchableArray')
  // @ts-expect-error: text for a number
  posts.where('views', 'many')
  // @ts-expect-error: text for a number, after an operator
  posts.where('views', '>', 'many')
  // @ts-expect-error: text for a number, in a pair
  posts.where('views', ['>', 'many'])
  // @ts-expect-error: a number for text
  posts.where('title', 5)
  // @ts-expect-error: not a member of the union
  posts.whereIn('status', ['archived'])
  // @ts-expect-error: text for a computed number
  posts.where('letters', 'x')
  // @ts-expect-error: undefined, even for an optional property
  posts.where('pinned', undefined)
  // @ts-expect-error: null has no order
  posts.where('views', '>', null)
  // @ts-expect-error: no such operator
  posts.where('title', 'like', 'x')
  // @ts-expect-error: a group has only conditions
  posts.where((group) => group.take(1))
  // @ts-expect-error: a group must be returned
  posts.where((group) => void group.where('views', 1))
  // @ts-expect-error: a misspelt field
  posts.orderBy('veiws')
  // @ts-expect-error: a misspelt field
  posts.facets('staus')
  // @ts-expect-error: a misspelt field
  posts.searchIn(['titel'])
  // @ts-expect-error: a misspelt relation
  posts.with('auther')
  // @ts-expect-error: a misspelt field of a plain array
  searchArray([{ name: '' }], '').where('nmae', '')

  exactly<Builder<Post>>()(Post.search('text'))
  exactly<Post[]>()(await posts.get())
  exactly<Post | null>()(await posts.first())
  exactly<number[]>()(await posts.keys())
  exactly<string[]>()(await scout.search(Schema).where('size', 1).keys<string>())
  exactly<SelectQueryBuilder<Post>>()(await posts.toQueryBuilder('post'))
  const page = await posts.facets('status').highlight().paginate({ page: '2' })
  exactly<'draft' | 'published' | undefined>()(page.facets.status?.[0]?.value)
  exactly<string | undefined>()(page.hits[0]?.highlights.title)
  exactly<string[] | undefined>()(page.hits[0]?.highlights['editors.name'])
  for await (const post of posts.cursor()) exactly<Post>()(post)
}

export async function findConditions(scout: Scout, own: FindOptionsWhere<Post> | FindOptionsWhere<Post>[]) {
  const posts = scout.search(Post)
  const found = posts
    .where({ status: 'published', views: MoreThan(5), author: { name: In(['Ada']) } })
    .orWhere([{ pinned: true }, { editors: { name: 'Bob' } }])
    .whereNot(own)
    .where((group) => group.where({ views: 1 }).orWhereIn('status', ['draft']))
  exactly<Post>()(await found.firstOrFail())
  // @ts-expect-error
  posts.where({ veiws: 1 })
  // @ts-expect-error
  posts.where({ views: MoreThan('many') })
  // @ts-expect-error
  posts.where({ author: { nmae: 'Ada' } })
  // @ts-expect-error
  posts.orWhereIn('status', ['gone'])
  // @ts-expect-error A function has a name, as an author does.
  scout.search(Author).where(() => undefined)
}
