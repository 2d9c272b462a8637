// What people type, by kind of slip. In each case the last row is the one that is meant, so that the key's order never helps.

export interface SlipCase {
  readonly language?: 'en' | 'de'
  readonly rows: readonly string[]
  readonly text: string
}

const plain = (text: string, ...rows: string[]): SlipCase => ({ text, rows })
const english = (text: string, ...rows: string[]): SlipCase => ({ language: 'en', text, rows })
const german = (text: string, ...rows: string[]): SlipCase => ({ language: 'de', text, rows })

/** Those that the `variants` of a plan's words cover. */
export const VARIANT_SLIPS = {
  'missing space': [
    plain('raincover', 'Rain boots', 'Seat cover', 'Pram rain cover'),
    plain('cable 10m', 'Cable 20 m', 'Cable tie', 'Cable 10 m'),
    plain('blue sleepingba', 'Blue bag for sleeping', 'Blue sleeping bag'),
  ],
  'extra space': [
    plain('sun flower seeds', 'Sun hat', 'Flower seeds', 'Sunflower seeds'),
    plain('battery 12 v', 'Battery 6V', 'Battery 12V'),
  ],
  'thousands separator': [
    plain('48000', 'Sampled at 4,800 Hz', 'Sampled at 48,000 Hz'),
    plain('7,200 rpm', 'Disk 5400 rpm', 'Disk 7200 rpm'),
  ],
  'roman numeral': [plain('henry 8', 'Henry VII', 'Henry VIII'), plain('saturn iv', 'Saturn 5', 'Saturn 4')],
  ampersand: [plain('nuts and bolts', 'Nuts', 'Bolts for nuts', 'Nuts & Bolts')],
  umlaut: [german('muehle', 'Kuhle Ecke', 'Alte Mühle'), german('köhler', 'Eva Kahler', 'Eva Koehler')],
  'other script': [plain('ネコ', 'いぬ', 'ねこ'), plain('图书', '音樂', '圖書'), plain('كتاب', 'دفتر', 'کتاب')],
} as const

export const SLIPS = {
  ...VARIANT_SLIPS,
  typo: [plain('lantren', 'Brass lamp', 'Brass lantern')],
  'typo in an unfinished word': [plain('thermso', 'Theatre lamp', 'Thermostat')],
  'unfinished earlier word': [
    plain('mar cur', 'Marie Laveau', 'Pierre Curie', 'Marie Curie'),
    english('elec kettle', 'Copper kettle', 'Electric kettle'),
  ],
  'camel case': [
    plain('timeout', 'readFileSync', 'setRequestTimeout'),
    plain('read file', 'writeFileSync', 'tryReadFileSync'),
  ],
  'tied word': [plain('vuejs', 'React guide', 'Vue.js guide'), plain('tshirt', 'Dress', 'T-shirt')],
  'telephone number': [plain('0612345678', 'Tel 06 12 34 56 79', 'Tel 06 12 34 56 78')],
  'end of a compound': [
    german('schrank', 'Gartenbank', 'Kleiderschrank'),
    german('schlüssel', 'Schraubenzieher', 'Haustürschlüssel'),
  ],
  'unfinished syllable': [plain('자전ㄱ', '자동차', '자전거'), plain('운도', '운전', '운동화')],
  'word order': [plain('dog house', 'House dog basket', 'Dog bowl for the house', 'Large wooden dog house')],
  'start of a field': [plain('maple', 'Pure maple syrup', 'Maple leaf print')],
  accent: [plain('pâté', 'Pate brush', 'Duck pâté tin')],
  'stop word': [
    english('plan a', 'Plan B', 'Plan ahead', 'Our plan A notes'),
    english('the office', 'Office', 'Office chair', 'The Office'),
    english('garden for', 'Garden rake', 'Garden fork'),
  ],
  'whole field': [english('running shoes', 'Run shoe', 'Running shoes sale', 'Running shoes')],
} as const

/** A kind of slip, or of sign that one match is better than another. */
export type Slip = keyof typeof SLIPS
