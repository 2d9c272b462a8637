const NON_ASCII = /[\u0080-\uffff]/

// Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. The marks of Indic, Thai
// and Japanese script spell different words, so they stay.
const ACCENTS = /[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c7\u064b-\u065f\u0670]/g
// Soft hyphen, Arabic tatweel, the zero-width joiners, and variation selectors.
const INVISIBLE = /\u00ad|\u0640|\u200c|\u200d|\p{Variation_Selector}/gu

// Letters that Unicode does not decompose.
const PLAIN_FORMS: Readonly<Record<string, string>> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
}
const SPECIAL_LETTERS = new RegExp(`[${Object.keys(PLAIN_FORMS).join('')}]`, 'g')

export function isAscii(text: string): boolean {
  return !NON_ASCII.test(text)
}

/** Removes case and accents, so that `Łódź` and `lodz` are one word. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase()
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('и\u0306', 'й')
    .replace(ACCENTS, '')
    .replace(INVISIBLE, '')
    .replace(SPECIAL_LETTERS, (letter) => PLAIN_FORMS[letter] ?? letter)
    .normalize('NFC')
}

/** A test for part of a text, whatever the case and accents of either. */
export function substringTest(
  operator: 'contains' | 'startsWith' | 'endsWith',
  part: string,
): (text: string) => boolean {
  const method = operator === 'contains' ? 'includes' : operator
  const needle = fold(part)
  return (text) => fold(text)[method](needle)
}
