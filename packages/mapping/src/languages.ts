import { choices, type IndexDefinition, show } from '@typeorm-scout/contract'
import { LANGUAGE_CODES, type LanguageCode, languageCode } from '@typeorm-scout/text'
import type { Row } from './entity-class.js'
import type { MappingOptions } from './options.js'

/** The `language` and `languageField` options, checked. */
export function languagesOf(
  { language, languageField }: MappingOptions<Row>,
  fields: { readonly searched: readonly string[]; readonly filterable: readonly string[] },
  fail: (problem: string) => never,
): Pick<IndexDefinition, 'language' | 'languages'> {
  const codeOf = (name: unknown): LanguageCode =>
    languageCode(String(name)) ??
    fail(
      `there is no language "${name}". Leave "language" out to match words as they are. ${choices(name, 'Languages', LANGUAGE_CODES)}`,
    )
  if (languageField !== undefined) {
    if (language !== undefined) fail('it has both "language" and "languageField". Keep one of them.')
    if (fields.filterable.includes(languageField))
      return { language: undefined, languages: { rowField: languageField } }
    fail(`"languageField" is ${show(languageField)}, which is not in "filterable". Add it there.`)
  }
  if (typeof language !== 'object' || language === null || Array.isArray(language))
    return { language: language === undefined ? undefined : codeOf(language) }
  const byField = Object.entries(language).map(([field, name]) => {
    if (fields.searched.includes(field)) return [field, codeOf(name)] as const
    return fail(
      `"language" has "${field}", which is not searched. ${choices(field, 'Searched fields', fields.searched)}`,
    )
  })
  return { language: undefined, languages: { byField: Object.fromEntries(byField) } }
}
