import { Column, Entity, PrimaryColumn } from 'typeorm'
import { Searchable } from 'typeorm-scout'

@Entity()
@Searchable({
  fields: { name: 10, countryName: 1 },
  filterable: ['country', 'population', 'location'],
  sortable: ['population'],
  match: 'most',
  boostBy: 'population',
  types: { location: 'geo' },
})
export class City {
  @PrimaryColumn('integer')
  id!: number

  @Column('text')
  name!: string

  /** An ISO 3166 code, such as `FR`. */
  @Column('text')
  country!: string

  @Column('text')
  countryName!: string

  @Column('integer')
  population!: number

  @Column('simple-json')
  location!: { lat: number; lng: number }
}
