// Fields that stand together, in a form or in one row of a list: their values, which are shown, and what is wrong.

import type { Control } from './controls/control.js'
import { formatIn, languagesOf } from './controls/language.js'
import { part } from './dom.js'
import { Field, type FieldListener } from './field.js'
import { checkValues } from './rules/check-values.js'
import { labelOf, messageFor, type Problem } from './rules/messages.js'
import type { Surroundings } from './rules/rows.js'
import { givenValue, shownFields, type Values } from './rules/values.js'
import type { FormField } from './schema/form-field.js'
import type { FormTemplate } from './schema/form-template.js'
import { arrangeSections, hideEmptySections } from './sections.js'

/** A field of any type, a List included. */
export interface AnyField extends Omit<Field, 'control'> {
  readonly control: Pick<Control, 'input' | 'focus' | 'problem'>
}

export interface FieldProblem {
  readonly kind: Problem
  readonly text: string
}

export class FieldGroup {
  readonly rows = part('div', 'fields')
  /** By name. A field that a template drops is kept, in case the next one brings it back. */
  readonly known = new Map<string, AnyField>()
  /** Those of the template, in order. */
  fields: readonly AnyField[] = []
  around: Surroundings = { fields: [], values: {} }
  protected template: FormTemplate | undefined
  protected made = 0

  /** `prefix` sets a row's ids, slots and radio groups apart from those of the form and of other rows. */
  constructor(
    protected readonly listener: FieldListener,
    private readonly prefix = '',
  ) {}

  /** `layers` are the app's values, the strongest first. */
  render(template: FormTemplate, ...layers: (Values | undefined)[]): void {
    const { prefix } = this
    this.template = template
    const named = template.fields.map((each) =>
      prefix ? { ...each, name: prefix + each.name, label: labelOf(each) } : each,
    )
    this.fields = template.fields.map(({ name }, index) => {
      const field = this.fieldFor(named[index] as FormField, this.known.get(name))
      this.known.set(name, field)
      return field
    })
    arrangeSections(
      this.rows,
      this.fields.map(({ row }, index) => ({ row, title: template.fields[index]?.section })),
      prefix,
    )
    for (const [index, settings] of template.fields.entries())
      this.fields[index]?.update(named[index] as FormField, template, givenValue(settings, ...layers))
  }

  get shown(): AnyField[] {
    return this.shownByName().map(([, field]) => field)
  }

  get values(): Record<string, unknown> {
    // An array is copied, so that the app cannot change a field by changing it.
    return Object.fromEntries(
      this.shownByName().map(([name, { value }]) => [name, Array.isArray(value) ? [...value] : value]),
    )
  }

  /** Hides and shows fields, after a change of values. */
  refresh(): void {
    const shown = new Set(this.shown)
    for (const field of this.fields) field.row.toggleAttribute('hidden', !shown.has(field))
    hideEmptySections(this.rows)
  }

  /** What the rules say. */
  problems(): [AnyField, FieldProblem][] {
    const { scope, known } = this
    if (!scope) return []
    const { problems } = checkValues(scope, this.valuesOf(scope.fields), ({ name, readOnly }) => {
      const field = known.get(name)
      return readOnly === true || field?.initial !== field?.enteredDate ? field?.initial : undefined
    })
    return [...problems].flatMap(([settings, problem]) => {
      const field = this.own(settings)
      const kind = field?.control.problem?.() ?? problem
      return field ? [[field, { kind, text: messageFor(kind, settings, scope, formatIn(languagesOf(field.row))) }]] : []
    })
  }

  protected fieldFor(settings: FormField, known: AnyField | undefined): AnyField {
    return known ?? new Field(settings, `${this.prefix}field-${this.made++}`, this.listener)
  }

  /** The template, with all the fields that its rules can name. */
  private get scope(): FormTemplate | undefined {
    const { template, around } = this
    return template && { ...template, fields: [...template.fields, ...around.fields] }
  }

  private own(settings: FormField): AnyField | undefined {
    return this.around.fields.includes(settings) ? undefined : this.known.get(settings.name)
  }

  private valuesOf(fields: readonly FormField[]): Values {
    return Object.fromEntries(
      fields.map((each) => [each.name, (this.own(each) ?? { value: this.around.values[each.name] }).value]),
    )
  }

  private shownByName(): [string, AnyField][] {
    const { scope } = this
    // No `when` names a list, whose value is slow to read.
    const shown = scope ? shownFields(scope, this.valuesOf(scope.fields.filter(({ type }) => type !== 'List'))) : []
    return shown.flatMap((settings) => {
      const field = this.own(settings)
      return field ? [[settings.name, field]] : []
    })
  }
}
