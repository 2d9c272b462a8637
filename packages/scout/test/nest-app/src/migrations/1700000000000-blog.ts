import type { MigrationInterface, QueryRunner } from 'typeorm'

export class Blog1700000000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('CREATE TABLE author (id integer PRIMARY KEY, name varchar NOT NULL)')
    await runner.query(`CREATE TABLE post (id integer PRIMARY KEY, title varchar NOT NULL, body text NOT NULL,
      views integer NOT NULL, authorId integer REFERENCES author)`)
    await runner.query("INSERT INTO author VALUES (1, 'Ada')")
    await runner.query(`INSERT INTO post VALUES (1, 'Ice', '<p>What a comet is made of</p>', 30, 1),
      (2, 'Comet', '<p>A tail</p>', 10, 1), (3, 'Mars', '<p class="comet">Red</p>', 20, 1)`)
  }

  async down(): Promise<void> {}
}
