// `valuesSchema`: a form's rules as a Standard Schema, for a server.
import { isPlainObject } from '@jeson/core/values'
import { formatIn } from './controls/language.js'
import { checkRows } from './rules/check-rows.js'
import { checkValues } from './rules/check-values.js'
import { messageFor } from './rules/messages.js'
import { checkTemplate, startValue, type Values } from './rules/values.js'
import type { FormField } from './schema/form-field.js'
import type { FormTemplate } from './schema/form-template.js'

interface ValuesIssue {
  readonly message: string
  /** The field's name, and in a List the row and its field. It is empty for a problem of the whole submission. */
  readonly path: readonly string[]
}

type ValuesResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly ValuesIssue[] }

interface ValuesSchema<Output> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => ValuesResult<Output>
    readonly types?: { readonly input: Output; readonly output: Output } | undefined
  }
}

/**
 * A Standard Schema for what `<jeson-form>` saves under this template. It refuses what the page could not have sent,
 * and leaves out unknown and hidden keys. If the page has `defaultValues`, give the same ones here.
 * With the page's `lang`, messages write numbers and dates as the page does.
 */
export function valuesSchema<Output = Record<string, unknown>>(
  template: FormTemplate,
  options: { defaultValues?: object | undefined; lang?: string | undefined } = {},
): ValuesSchema<Output> {
  checkTemplate(template, 'valuesSchema')
  const unknownOption = Object.keys(options).find((name) => name !== 'defaultValues' && name !== 'lang')
  if (unknownOption) throw new TypeError(`valuesSchema has no option ${unknownOption}. It has defaultValues and lang.`)
  const [lang] = Intl.getCanonicalLocales(options.lang)
  const format = lang ? formatIn([lang, lang]) : undefined
  const defaults: Values = { ...options.defaultValues }

  function validate(input: unknown): ValuesResult<Output> {
    if (!isPlainObject(input)) return { issues: [{ message: "Expected an object with the form's values.", path: [] }] }
    // A read-only list is held to its value row by row.
    const initialOf = (field: FormField): unknown =>
      field.type === 'List' ? input[field.name] : startValue(field, defaults)
    const { values, problems } = checkValues(template, input, initialOf)
    const issues: ValuesIssue[] = []
    for (const field of template.fields) {
      const { name } = field
      const report = (message: string, ...path: [number?, string?]) =>
        issues.push({ message, path: [name, ...path.map(String)] })
      if (field.type === 'List' && Object.hasOwn(values, name))
        values[name] = checkRows(field, template, values, startValue(field, defaults), report, format)
      const problem = problems.get(field)
      if (problem) report(messageFor(problem, field, template, format))
    }
    return issues.length > 0 ? { issues } : { value: values as Output }
  }

  return { '~standard': { version: 1, vendor: 'jeson', validate } }
}
