import { Column, Entity, PrimaryColumn } from 'typeorm'
import { Searchable } from 'typeorm-scout'

export const KINDS = ['capital', 'regional-capital', 'district-seat', 'town', 'neighbourhood'] as const

@Entity()
@Searchable({
  fields: { name: 10, country: 1 },
  filterable: ['country', 'kind', 'population'],
  sortable: ['name', 'population'],
  match: 'most',
  boostBy: 'population',
})
export class City {
  @PrimaryColumn('integer')
  id!: number

  @Column('text')
  name!: string

  @Column('text')
  country!: string

  @Column('simple-enum', { enum: KINDS })
  kind!: (typeof KINDS)[number]

  @Column('integer')
  population!: number
}

@Entity()
@Searchable({ fields: { name: 10, code: 1 } })
export class Country {
  /** An ISO 3166 code, such as `FR`. */
  @PrimaryColumn('text')
  code!: string

  @Column('text')
  name!: string

  @Column('integer')
  cities!: number
}
