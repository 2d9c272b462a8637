import { Column, Entity, PrimaryColumn } from 'typeorm'
import { Searchable } from 'typeorm-scout'

@Entity()
@Searchable({ fields: { title: 5, body: 1 }, filterable: ['topic'], language: 'en', embedding: true })
export class Answer {
  @PrimaryColumn('integer') id!: number
  @Column('varchar') topic!: string
  @Column('varchar') title!: string
  @Column('text') body!: string
}

/** The help pages of a shop that does not exist. */
export const ANSWERS: Answer[] = [
  ['orders', 'Refunds', 'We repay the full price to your card within five days of receiving the returned item.'],
  ['orders', 'Delivery times', 'Parcels are shipped the same day, and the courier usually arrives within three days.'],
  [
    'orders',
    'Damaged goods',
    'If the box was crushed or the product is cracked, send us a photo and we will replace it.',
  ],
  ['orders', 'Gift wrapping', 'We can wrap a present in paper and add a birthday card with your message.'],
  [
    'orders',
    'Shipping abroad',
    'We deliver to forty countries. Customs duties and import taxes are paid by the buyer.',
  ],
  [
    'account',
    'Resetting your password',
    'If you have forgotten your credentials, we will e-mail you a link to sign in again.',
  ],
  [
    'account',
    'Closing your account',
    'You can erase your profile and all your personal data for good from the settings page.',
  ],
  [
    'account',
    'Newsletters',
    'To unsubscribe from promotional e-mail and advertising, use the link at the foot of any message.',
  ],
  ['billing', 'Ways to pay', 'We accept credit cards, debit cards and bank transfers, but not cash or cheques.'],
  ['billing', 'Invoices', 'Download a receipt with your company name and VAT number for your accountant.'],
  ['billing', 'Student discount', 'People at a college or university get ten percent off with a valid ID.'],
  ['products', 'Battery care', 'Charge the phone overnight and keep it cool, so that its power lasts longer.'],
  ['products', 'Washing wool', 'Clean sweaters by hand in cold water, and dry them flat so they do not shrink.'],
  ['products', 'Shoe sizes', 'Measure your foot from heel to toe, and choose the larger pair if boots feel tight.'],
  ['products', 'Error E42', 'The code E42 on the display means that the filter is blocked. Rinse it under a tap.'],
].map(([topic = '', title = '', body = ''], place) => ({ id: place + 1, topic, title, body }))
