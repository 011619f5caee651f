// The fields of a form as a whole, with those in the rows of its lists, and their messages.

import { isObject } from '@jeson/core/values'
import type { SaveProblem } from './answers.js'
import { part, setText } from './dom.js'
import { type AnyField, FieldGroup, type FieldProblem } from './field-group.js'
import { ListField } from './list-field.js'
import { isEmpty } from './rules/check-values.js'
import { labelOf, messageFor, notSaved } from './rules/messages.js'
import { surroundingsOf } from './rules/rows.js'
import { isSameValue, type Values } from './rules/values.js'
import type { FormField } from './schema/form-field.js'
import type { FormTemplate } from './schema/form-template.js'

const groupsIn = (field: AnyField): FieldGroup[] =>
  field instanceof ListField ? field.rows.map(({ group }) => group) : []

export class FieldList extends FieldGroup {
  /** For what is said of the whole form, or of a field that is not shown. */
  readonly message = part('p', 'message', { role: 'alert', hidden: '' })

  /** By name: the field that a List has replaced, or the other way round. It has its entries if its type comes back. */
  readonly setAside = new Map<string, AnyField>()

  override render(template: FormTemplate, ...layers: (Values | undefined)[]): void {
    const before = new Map(this.known)
    super.render(template, ...layers)
    for (const [name, old] of before) {
      const field = this.known.get(name) as AnyField
      const value = field === old ? undefined : old.value
      // Rows and a single value cannot stand for each other, so the user is told that the entry does not count.
      if (value === undefined || isEmpty(old.settings, value) || isSameValue(value, old.given)) continue
      const quoted = isObject(value) || old.settings.textfield.secureTextEntry ? '' : `“${value}”: `
      field.showMessage(quoted + messageFor('invalid', field.settings, template))
    }
  }

  get lists(): ListField[] {
    return this.fields.filter((field) => field instanceof ListField)
  }

  /** The fields that are shown, in reading order. A list comes after the fields of its rows. */
  get allShown(): AnyField[] {
    return this.shown.flatMap((field) => [...groupsIn(field).flatMap(({ shown }) => shown), field])
  }

  /** The fields by name, or by a path such as `phones.1.digits`. The path of a row leads to its list. */
  get byPath(): Map<string, AnyField> {
    const paths = new Map<string, AnyField>()
    for (const [name, field] of this.known) {
      for (const [index, { known }] of groupsIn(field).entries()) {
        paths.set(`${name}.${index}`, field)
        for (const [key, cell] of known) paths.set(`${name}.${index}.${key}`, cell)
      }
    }
    return new Map([...paths, ...this.known])
  }

  /** Follows a change of values: hides and shows fields, and rewords or drops what the rules have said. */
  override refresh(): void {
    super.refresh()
    const { template, lists } = this
    const values = lists.length > 0 ? this.values : {}
    if (template) for (const list of lists) list.refresh(surroundingsOf(list.settings, template, values))
    const marked = [...this.byPath.values()].filter((field) => field.hasRuleMessage)
    if (marked.length > 0) this.showProblems(marked)
  }

  /** In reading order. */
  override problems(): [AnyField, FieldProblem][] {
    const own = super.problems()
    return this.shown.flatMap((field) => [
      ...groupsIn(field).flatMap((group) => group.problems()),
      ...own.filter(([each]) => each === field),
    ])
  }

  /** Shows what the rules say of these fields, and gives the first of the form that breaks one. */
  showProblems(fields = this.allShown): AnyField | undefined {
    const problems = new Map(this.problems())
    for (const field of fields) {
      const problem = problems.get(field)
      if (!problem && !field.hasRuleMessage) continue
      field.showMessage(problem?.text ?? '')
      field.hasRuleMessage = problem !== undefined
    }
    return [...problems.keys()][0]
  }

  /**
   * Shows the app's messages in place of its earlier ones, and gives the first field that has one. `byPath` is from when
   * the app was asked, since rows may have moved.
   */
  showSaveProblems(saveProblems: readonly SaveProblem[], byPath = this.byPath): AnyField | undefined {
    const { template, allShown } = this
    const texts = new Map<AnyField | undefined, Set<string>>()
    for (const { name, path, text } of saveProblems) {
      const named = byPath.get(path?.slice(0, 3).join('.') as string) ?? byPath.get(name as string)
      const field = allShown.find((each) => each === named)
      const words = text || (named && template ? messageFor('invalid', named.settings, template) : notSaved(template))
      const subject = named ? labelOf(named.settings) : path?.[0]
      texts.set(field, (texts.get(field) ?? new Set<string>()).add(subject && !field ? `${subject}: ${words}` : words))
    }
    const textAt = (field: AnyField | undefined): string => [...(texts.get(field) ?? [])].join(' ')
    for (const field of this.byPath.values())
      if (texts.has(field) || !field.hasRuleMessage) field.showMessage(textAt(field))
    setText(this.message, textAt(undefined))
    return allShown.find((field) => texts.has(field))
  }

  protected override fieldFor(settings: FormField, known: AnyField | undefined): AnyField {
    const isList = settings.type === 'List'
    if (known && known instanceof ListField === isList) return known
    const earlier = known && this.setAside.get(settings.name)
    if (known) this.setAside.set(settings.name, known)
    return (
      earlier ??
      (isList ? new ListField(settings, `list-${this.made++}`, this.listener) : super.fieldFor(settings, undefined))
    )
  }
}
