import { type DataSource, EntitySchema } from 'typeorm'
import { registerSearchable } from 'typeorm-scout'
import { seeded, word } from './random.js'

export const Customer = new EntitySchema<{ id: number; name: string; email: string; address: string }>({
  name: 'customer',
  columns: {
    id: { type: Number, primary: true },
    name: { type: String },
    email: { type: String },
    address: { type: String },
  },
})

registerSearchable(Customer, { fields: ['name', 'email', 'address'] })

/** Each kind of word is made from a range of numbers of its own. All have five syllables, so none starts another. */
const [FIRST_NAMES, SURNAMES, STREETS, TOWNS] = [0x10000, 0x20000, 0x80000, 0x90000]
const ROWS_PER_SURNAME = 20

export function firstName(number: number): string {
  return word(FIRST_NAMES + (number % 1000))
}

export function surname(number: number, rows: number): string {
  return word(SURNAMES + (number % Math.ceil(rows / ROWS_PER_SURNAME)))
}

/** About 20 rows share a surname, and a thousandth of the rows a first name. */
export async function insertCustomers(dataSource: DataSource, rows: number): Promise<void> {
  const below = seeded(1)
  const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1)
  const row = (id: number): string => {
    const [first, last] = [firstName(below(1e6)), surname(below(1e8), rows)]
    const address = `${1 + below(999)} ${capital(word(STREETS + below(20_000)))} Street, ${capital(word(TOWNS + below(5000)))}`
    return `(${id}, '${capital(first)} ${capital(last)}', '${first}.${last}@example.org', '${address}')`
  }
  for (let done = 0; done < rows; done += 5000) {
    const values = Array.from({ length: Math.min(5000, rows - done) }, (_, i) => row(done + i + 1))
    await dataSource.query(`INSERT INTO customer (id, name, email, address) VALUES ${values.join(', ')}`)
  }
}
