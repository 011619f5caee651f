// A List field: rows of fields, which the user adds, removes and moves.

import { arrange, onPress, part, setAttributes, setText } from './dom.js'
import type { FieldListener } from './field.js'
import { type AnyField, FieldGroup } from './field-group.js'
import { isRows } from './fields/field-types.js'
import { focusOneOf } from './keyboard.js'
import { labelOf } from './rules/messages.js'
import { isStoredAs, rowFieldsOf, type Surroundings } from './rules/rows.js'
import { isSameValue, type Values } from './rules/values.js'
import type { FormField } from './schema/form-field.js'
import type { FormTemplate } from './schema/form-template.js'

const LABELS = {
  add: 'Add {label}',
  remove: 'Remove',
  moveUp: 'Move up',
  moveDown: 'Move down',
  row: '{label} {row}',
  added: 'Added row {row}.',
  removed: 'Removed row {row}. {count} left.',
  moved: 'Moved to row {row} of {count}.',
}

interface Row {
  readonly element: HTMLElement
  readonly group: FieldGroup
  readonly buttons: Readonly<Record<'moveUp' | 'moveDown' | 'remove', HTMLElement>>
  /** What the row started with. Its keys that are no fields are saved back. */
  source: Values
  /** Its index in the last save. */
  sentAt?: number | undefined
}

const button = (parts: string, text = ''): HTMLButtonElement =>
  part('button', `button ${parts}`, { type: 'button' }, text)

export class ListField implements AnyField {
  readonly row: HTMLElement
  rows: Row[] = []
  given: unknown
  hasRuleMessage = false
  private readonly add = button('add')
  readonly control = {
    input: this.add,
    focus: (options?: FocusOptions): void => {
      // A list that is too short is mended with the button.
      const isShort = this.hasRuleMessage && !this.add.disabled
      const cells = this.rows.flatMap(({ group }) => group.shown)
      if (isShort || !focusOneOf(cells, options)) this.add.focus(options)
    },
  }
  private readonly label: HTMLElement
  private readonly help: HTMLElement
  private readonly message: HTMLElement
  private readonly items = part('div', 'rows')
  private readonly status = part('p', '', { class: 'unseen', role: 'status' })
  /** Rows have no identity by which to merge two versions, so the list is edited as a whole. */
  private state: 'untouched' | 'edited' | 'saved' = 'untouched'
  /** The value in the last save, and the one that the template or the defaults last had. */
  private sent: unknown
  private stored: unknown
  private made = 0
  private template: FormTemplate | undefined
  private rowTemplate!: FormTemplate

  constructor(
    public settings: FormField,
    private readonly id: string,
    private readonly listener: FieldListener,
  ) {
    this.label = part('div', 'label', { id: `${id}-label` })
    this.help = part('p', 'help', { id: `${id}-help` })
    this.message = part('p', 'message', { id: `${id}-message`, role: 'alert', hidden: '' })
    const described = { 'aria-describedby': `${id}-message ${id}-help` }
    this.row = part('div', 'field list', { role: 'group', 'aria-labelledby': this.label.id, ...described })
    this.row.append(this.label, this.items, this.add, this.help, this.message, this.status)
    setAttributes(this.add, described)
    onPress(this.add, () => {
      const row = this.newRow()
      row.group.render(this.rowTemplate)
      this.changed('added', this.rows.push(row) - 1)
      if (!focusOneOf(row.group.shown)) row.buttons.remove.focus()
    })
  }

  get value(): unknown {
    // What is no list of rows stays as it is, so that it is refused and not lost.
    if (this.state === 'untouched' && !isRows(this.given ?? [])) return this.given
    return this.rows.map((row) => this.valuesOf(row))
  }

  /** The rules hold a read-only field to this. Each row does that for its own fields. */
  get initial(): unknown {
    return this.value
  }

  update(settings: FormField, template: FormTemplate, given: unknown): void {
    if (settings.readOnly === true || (this.state === 'saved' && !isSameValue(given, this.given)))
      this.state = 'untouched'
    // Values that are written back lack the hidden fields, which must keep what was entered.
    const isShown = this.rows.length > 0 && isSameValue(given, this.value)
    // An app may do that on each keystroke, and a long list is slow to render.
    const isWrittenBack = isShown && given !== this.given && template === this.template
    this.settings = settings
    this.template = template
    this.given = given
    if (isWrittenBack) return
    if (this.state === 'untouched') this.takeRows(isRows(given) ? given : [])
    this.rowTemplate = { ...template, fields: rowFieldsOf(settings) }
    setText(this.label, labelOf(settings))
    this.label.classList.toggle('unseen', !template.showLabels)
    this.label.classList.toggle('required', settings.required === true || Number(settings.minItems) > 0)
    setText(this.help, settings.help ?? '')
    this.arrange()
    for (const { group, source } of this.rows) group.render(this.rowTemplate, source)
  }

  refresh(around: Surroundings): void {
    for (const { group } of this.rows) {
      group.around = around
      group.refresh()
    }
  }

  release(): void {
    this.state = 'untouched'
  }

  reset(): void {
    this.release()
    this.rows = []
    this.sent = undefined
    this.showMessage('')
  }

  markSaved(): void {
    if (this.state === 'edited') this.state = 'saved'
  }

  markSent(): void {
    this.sent = this.value
    for (const [index, row] of this.rows.entries()) row.sentAt = index
  }

  /** If these are the rows that were saved, each takes its new keys, so that the next save does not add it again. */
  takeStored(stored: unknown): void {
    const isNew = !isSameValue(stored, this.stored)
    this.stored = stored
    if (!isNew || !isRows(stored) || !isStoredAs(this.settings, this.sent, stored)) return
    for (const row of this.rows) row.source = { ...stored[row.sentAt ?? -1], ...row.source }
    // Values that were written back lack those keys, and must not take them away again.
    if (this.state === 'untouched') this.state = 'saved'
  }

  showMessage(text: string): void {
    this.hasRuleMessage = false
    setText(this.message, text)
  }

  private text(key: keyof typeof LABELS, index = 0): string {
    const words = { label: labelOf(this.settings), row: index + 1, count: this.rows.length }
    const text = this.rowTemplate.labels[key] ?? LABELS[key]
    return text.replace(/\{(label|row|count)\}/g, (_, word: keyof typeof words) => `${words[word]}`)
  }

  private valuesOf({ source, group }: Row): Values {
    const rest = Object.entries(source).filter(([key]) => this.rowTemplate.fields.every(({ name }) => name !== key))
    return { ...Object.fromEntries(rest), ...group.values }
  }

  /** A row that is shown already stays, wherever it goes, with its hidden fields, its messages and the focus. */
  private takeRows(sources: readonly Values[]): void {
    if (sources.length !== this.rows.length) this.showMessage('')
    const spare = this.rows.map((row) => ({ row, values: this.valuesOf(row) }))
    const take = (index: number): Row | undefined => (index < 0 ? undefined : spare.splice(index, 1)[0]?.row)
    // An app that rewrites the row being typed in may make it equal to another, so places count while their number stays.
    const places = sources.length === spare.length ? [...spare] : []
    const stay = places.map((place, index) =>
      isSameValue(place.values, sources[index]) ? take(spare.indexOf(place)) : undefined,
    )
    const kept = sources.map(
      (source, index) => stay[index] ?? take(spare.findIndex(({ values }) => isSameValue(values, source))),
    )
    this.rows = kept.map((same, index) => {
      if (same) return same
      const row = take(0) ?? this.newRow()
      for (const field of row.group.known.values()) field.release()
      return Object.assign(row, { source: { ...sources[index] }, sentAt: undefined })
    })
  }

  private newRow(): Row {
    const group = new FieldGroup({ ...this.listener, edited: () => this.onEdit() }, `${this.id}-${this.made++}-`)
    const buttons = { moveUp: button('move', '↑'), moveDown: button('move', '↓'), remove: button('remove') }
    const element = part(
      'div',
      'row',
      { role: 'group' },
      group.rows,
      part('div', 'actions', {}, ...Object.values(buttons)),
    )
    const row = { element, group, buttons, source: {} }
    onPress(buttons.moveUp, () => this.move(row, -1, buttons.moveUp))
    onPress(buttons.moveDown, () => this.move(row, 1, buttons.moveDown))
    onPress(buttons.remove, () => {
      const index = this.rows.indexOf(row)
      this.rows.splice(index, 1)
      this.changed('removed', index)
      const next = (this.rows[index] ?? this.rows.at(-1))?.buttons.remove ?? this.add
      next.focus()
    })
    return row
  }

  private move(row: Row, step: number, pressed: HTMLElement): void {
    const index = this.rows.indexOf(row) + step
    if (!this.rows[index]) return
    // Safari gives a clicked button no focus.
    pressed.focus()
    this.rows.splice(index - step, 1)
    this.rows.splice(index, 0, row)
    this.changed('moved', index)
    pressed.scrollIntoView({ block: 'nearest' })
  }

  private changed(how: 'added' | 'removed' | 'moved', index: number): void {
    this.arrange()
    this.status.textContent = this.text(how, index)
    this.onEdit()
  }

  private onEdit(): void {
    this.state = 'edited'
    this.showMessage('')
    this.listener.edited()
  }

  /** Puts the rows in order, and words their buttons. */
  private arrange(): void {
    const { rows, settings, add } = this
    const textUnlessReadOnly = (key: 'add' | 'remove', index?: number): string =>
      settings.readOnly === true ? '' : this.text(key, index)
    setText(add, textUnlessReadOnly('add'))
    add.disabled = rows.length >= Number(settings.maxItems)
    for (const [index, { element, buttons }] of rows.entries()) {
      setAttributes(element, { 'aria-label': this.text('row', index) })
      setText(buttons.remove, textUnlessReadOnly('remove', index))
      for (const key of ['moveUp', 'moveDown'] as const) {
        const text = this.text(key, index)
        // A button that is `disabled` would lose the focus when its row reaches the end.
        const isAtEnd = !rows[key === 'moveUp' ? index - 1 : index + 1]
        setAttributes(buttons[key], { 'aria-label': text, title: text, 'aria-disabled': `${isAtEnd}` })
        buttons[key].hidden = add.hidden || rows.length < 2
      }
    }
    arrange(
      this.items,
      rows.map(({ element }) => element),
    )
  }
}
