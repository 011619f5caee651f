// The rows of a form as a whole: their values, which of them are shown, and their messages.

import type { SaveProblem } from './answers.js'
import { part, setText } from './dom.js'
import { Field, type FieldListener } from './field.js'
import { checkValues } from './rules/check-values.js'
import { labelOf, messageFor, notSaved } from './rules/messages.js'
import { givenValue, shownFields, type Values } from './rules/values.js'
import type { FormTemplate } from './schema/form-template.js'
import { arrangeSections, hideEmptySections } from './sections.js'

export class FieldList {
  readonly rows = part('div', 'fields')
  /** For what is said of the whole form, or of a field that is not shown. */
  readonly message = part('p', 'message', { role: 'alert', hidden: '' })
  /** By name. A field that a template drops is kept, in case the next one brings it back. */
  readonly known = new Map<string, Field>()
  /** Those of the template, in order. */
  fields: readonly Field[] = []
  private template: FormTemplate | undefined

  constructor(private readonly listener: FieldListener) {}

  /** `layers` are the app's values, the strongest first. */
  render(template: FormTemplate, ...layers: (Values | undefined)[]): void {
    this.template = template
    this.fields = template.fields.map((settings) => {
      const field = this.known.get(settings.name) ?? new Field(settings, `field-${this.known.size}`, this.listener)
      this.known.set(settings.name, field)
      return field
    })
    arrangeSections(
      this.rows,
      this.fields.map(({ row }, index) => ({ row, title: template.fields[index]?.section })),
    )
    for (const [index, settings] of template.fields.entries())
      this.fields[index]?.update(settings, template, givenValue(settings, ...layers))
    this.refresh()
  }

  get shown(): Field[] {
    const shown = new Set(this.template && shownFields(this.template, this.allValues()))
    return this.fields.filter(({ settings }) => shown.has(settings))
  }

  get values(): Record<string, unknown> {
    // An array is copied, so that the app cannot change a field by changing it.
    return Object.fromEntries(
      this.shown.map(({ settings, value }) => [settings.name, Array.isArray(value) ? [...value] : value]),
    )
  }

  /** Follows a change of values: hides and shows rows, and rewords or drops what the rules have said. */
  refresh(): void {
    const shown = new Set(this.shown)
    for (const field of this.fields) field.row.hidden = !shown.has(field)
    hideEmptySections(this.rows)
    const marked = this.fields.filter((field) => field.hasRuleMessage)
    if (marked.length > 0) this.showProblems(marked)
  }

  /** Shows what the rules say of these fields, and gives the first that breaks one. */
  showProblems(fields = this.fields): Field | undefined {
    const { template } = this
    if (!template) return undefined
    const { problems } = checkValues(template, this.allValues(), ({ name }) => this.known.get(name)?.initial)
    for (const field of fields) {
      const problem = problems.get(field.settings)
      if (!problem && !field.hasRuleMessage) continue
      field.showMessage(problem ? messageFor(field.control.problem?.() ?? problem, field.settings, template) : '')
      field.hasRuleMessage = problem !== undefined
    }
    return fields.find(({ settings }) => problems.has(settings))
  }

  /** Shows the app's messages in place of its earlier ones, and gives the first field that has one. */
  showSaveProblems(saveProblems: readonly SaveProblem[]): Field | undefined {
    const { template, shown } = this
    const texts = new Map<Field | undefined, Set<string>>()
    for (const { name, text, isIssue } of saveProblems) {
      const named = this.fields.find(({ settings }) => settings.name === name)
      const field = shown.find((each) => each === named)
      const words = text || (named && template ? messageFor('invalid', named.settings, template) : notSaved(template))
      const subject = named ? labelOf(named.settings) : isIssue ? name : undefined
      texts.set(field, (texts.get(field) ?? new Set<string>()).add(subject && !field ? `${subject}: ${words}` : words))
    }
    const textAt = (field: Field | undefined): string => [...(texts.get(field) ?? [])].join(' ')
    for (const field of this.known.values())
      if (texts.has(field) || !field.hasRuleMessage) field.showMessage(textAt(field))
    setText(this.message, textAt(undefined))
    return shown.find((field) => texts.has(field))
  }

  private allValues(): Values {
    return Object.fromEntries(this.fields.map(({ settings, value }) => [settings.name, value]))
  }
}
