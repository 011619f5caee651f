// One row of a form. It lives across templates, and so does what the user has entered in it.

import { isPlainObject } from '@jeson/core/values'
import { type CarriedEntry, carriedValue } from './controls/carried-entry.js'
import { RadioControl, SelectControl, ToggleControl } from './controls/choices.js'
import type { Control } from './controls/control.js'
import { canStandIn, StandIn } from './controls/stand-in.js'
import { clearModeOf, TextControl } from './controls/text.js'
import { part, setAttributes, setText } from './dom.js'
import { isMultiple, toFieldValue, typeOf } from './fields/field-types.js'
import { isEmpty } from './rules/check-values.js'
import { clearLabel, labelOf } from './rules/messages.js'
import { isSameValue } from './rules/values.js'
import type { FormField } from './schema/form-field.js'
import type { FormTemplate } from './schema/form-template.js'

export interface FieldListener {
  /** The user has entered something. */
  edited(): void
  /** A child has come or gone that could stand in for the control. */
  childChanged(): void
}

const kindOf = (field: FormField): string => `${typeOf(field).replace('Switch', 'Checkbox')}${isMultiple(field)}`

function controlFor(field: FormField): Control {
  const type = typeOf(field)
  if (type === 'Checkbox' || type === 'Switch') return new ToggleControl()
  if (type === 'Select') return new SelectControl(field)
  return type === 'Radio' ? new RadioControl(field) : new TextControl(field)
}

export class Field {
  readonly row: HTMLElement
  control: Control
  /** The value from the app or the template, if either has one. */
  given: unknown
  /** What the field held before anyone typed. */
  initial: unknown
  /** The date that the user entered last. An app may write it back, which makes it `initial` too. */
  enteredDate?: unknown
  /** The message is the rules' own, and so follows the value and the template. */
  hasRuleMessage = false
  private readonly label: HTMLLabelElement
  private readonly slot: HTMLSlotElement
  private readonly help: HTMLElement
  private readonly message: HTMLElement
  private state: 'untouched' | 'edited' | 'saved' = 'untouched'
  /** A control cannot hold every value: an input drops line ends. While its entry is still this, the value is too. */
  private written: { readonly value: unknown; readonly entry: unknown } | undefined
  private lastEntry: unknown
  /** What was entered before the control changed. It is kept until the next edit, so a type that comes back loses nothing. */
  private carried: CarriedEntry | undefined

  /** `id` is unique within the form. */
  constructor(
    public settings: FormField,
    private readonly id: string,
    private readonly listener: FieldListener,
  ) {
    this.label = part('label', 'label', { id: `${id}-label`, for: id })
    this.slot = part('slot', '', { name: settings.name, hidden: '' })
    this.help = part('p', 'help', { id: `${id}-help`, hidden: '' })
    this.message = part('p', 'message', { id: `${id}-message`, role: 'alert', hidden: '' })
    this.control = controlFor(settings)
    this.row = part('div', 'field', {}, this.label, this.control.element, this.slot, this.help, this.message)

    this.slot.addEventListener('slotchange', () => listener.childChanged())
    // A file input says `cancel` when its picker is closed, which is not the form's Cancel.
    this.slot.addEventListener('cancel', (event) => event.stopPropagation())
    this.label.addEventListener('click', () => this.label.control ?? this.control.focus())
    for (const type of ['input', 'change']) {
      this.row.addEventListener(type, () => this.control instanceof StandIn || this.onEntry(type))
      // A child's events need not bubble, and the framework that owns it must hear them first.
      this.slot.addEventListener(type, () => setTimeout(() => this.onEntry(type)), { capture: true })
    }
  }

  get value(): unknown {
    const { written, control } = this
    return written && isSameValue(written.entry, control.entry()) ? written.value : control.read()
  }

  /** `given` is the value from the app or the template. It is shown unless the user has entered another. */
  update(settings: FormField, template: FormTemplate, given: unknown): void {
    if (this.state === 'untouched' && this.written && !isSameValue(this.written.value, this.value))
      this.state = 'edited'
    const isSameKind = kindOf(settings) === kindOf(this.settings)
    this.updateControl(settings, isSameKind)
    // This is the app writing back what the field held before its type changed.
    if (this.carried && Number.isNaN(given)) this.state = 'edited'
    const { control, row, label, id } = this
    const initial =
      given === undefined && control instanceof StandIn ? control.original : (given ?? toFieldValue(settings, null))
    if (settings.readOnly === true || (this.state === 'saved' && isSameKind && !isSameValue(initial, this.initial)))
      this.state = 'untouched'
    this.given = given
    this.initial = initial
    if (this.state === 'untouched' && (!this.written || !isSameValue(initial, this.value))) {
      this.carried = undefined
      this.write(initial)
      this.showMessage('')
    } else if (this.state === 'untouched') this.written = { value: initial, entry: control.entry() }

    const isToggle = control instanceof ToggleControl
    const type = control instanceof StandIn ? 'StandIn' : typeOf(settings)
    setAttributes(row, { 'data-clear': clearModeOf(settings), 'data-type': type })
    setText(label, labelOf(settings))
    // A lone box with no label would mean nothing.
    label.classList.toggle('unseen', !template.showLabels && !isToggle)
    label.classList.toggle('required', settings.required === true)
    setText(this.help, typeof settings.help === 'string' ? settings.help : '')
    if (control instanceof TextControl) setAttributes(control.clear, { 'aria-label': clearLabel(settings, template) })
    const isNative = !(control instanceof StandIn)
    setAttributes(row, { role: isNative ? undefined : 'group', 'aria-labelledby': isNative ? undefined : label.id })
    if (isNative) {
      setAttributes(control.input, {
        id,
        'aria-describedby': `${id}-message ${id}-help`,
        'aria-labelledby': control instanceof RadioControl ? label.id : undefined,
        'aria-required': settings.required === true ? 'true' : undefined,
      })
    }
    this.describe()
  }

  /** Lets the next update show the given value, whatever was entered. */
  release(): void {
    this.state = 'untouched'
    this.written = { value: this.value, entry: this.control.entry() }
  }

  /** Forgets what was entered and said. */
  reset(): void {
    if (this.control instanceof TextControl) this.control.forgetUndo()
    this.state = 'untouched'
    this.written = undefined
    this.carried = undefined
    this.showMessage('')
  }

  markSaved(): void {
    if (this.state === 'edited' || !isSameValue(this.value, this.initial)) this.state = 'saved'
  }

  showMessage(text: string): void {
    this.hasRuleMessage = false
    const { carried } = this
    const value = carried && this.value
    // A date input or a checkbox cannot show the text that it took over, so the message does.
    const isUnseen =
      text && carried && !Number.isNaN(value) && !isPlainObject(value) && !isSameValue(value, this.control.read())
    setText(this.message, isUnseen && !carried.field.textfield.secureTextEntry ? `“${value}”: ${text}` : text)
    this.describe()
  }

  private describe(): void {
    const { control, message, help } = this
    setAttributes(control.input, { 'aria-invalid': message.hidden ? undefined : 'true' })
    if (!(control instanceof StandIn)) return
    setAttributes(control.input, {
      'aria-description': `${message.textContent} ${help.textContent}`.trim() || undefined,
    })
  }

  private write(value: unknown): void {
    const { control, settings } = this
    control.write(Number.isNaN(value) ? toFieldValue(settings, null) : value)
    this.lastEntry = control.entry()
    const isReplaced = control.replacesValues && settings.readOnly !== true
    this.written = { value: isReplaced ? control.read() : value, entry: this.lastEntry }
  }

  private onEntry(type: string): void {
    const entry = this.control.entry()
    // Most controls fire both events for one entry, and a text fires `change` again when it is left.
    if (type === 'change' && isSameValue(entry, this.lastEntry)) return
    this.lastEntry = entry
    if (this.carried) this.written = undefined
    this.carried = undefined
    if (typeOf(this.settings) === 'Date') this.enteredDate = this.value
    this.state = 'edited'
    this.showMessage('')
    this.listener.edited()
  }

  /** Takes another control if the type or the child has changed, and carries the entry over. */
  private updateControl(settings: FormField, isSameKind: boolean): void {
    const { control: before, settings: field, value } = this
    const entry = before.entry()
    const [child] = this.slot.assignedElements()
    if (child?.matches(':not(:defined)'))
      void customElements.whenDefined(child.localName).then(() => this.listener.childChanged())
    const standIn = child && canStandIn(child) ? child : undefined
    const isKept = isSameKind && standIn === (before instanceof StandIn ? before.input : undefined)
    this.settings = settings
    if (!isKept) {
      this.control = standIn ? new StandIn(this.slot, standIn, settings, before) : controlFor(settings)
      if (!(before instanceof StandIn)) before.element.remove()
      if (!standIn) this.slot.before(this.control.element)
      this.slot.hidden = !standIn
    }
    this.control.update(settings)
    // New options or another language may change the entry, and leave its meaning.
    if (isKept && this.written && isSameValue(value, this.written.value))
      this.written = { value, entry: before.entry() }
    if (isKept) return
    this.written = undefined
    if (this.state === 'untouched' && !Number.isNaN(value)) return
    // A child that stays still holds its entry.
    if (standIn !== before.input) {
      const text = typeOf(field) === 'Number' && typeof entry === 'string' ? entry : undefined
      this.carried ??= { field, value, text }
      const typed = this.carried.text ?? this.carried.value
      // A line of text is read as if it had been typed here, in the user's own style.
      if (typeOf(settings) === 'Number' && !standIn && typeof typed === 'string' && !typed.includes('\n'))
        this.control.write(before instanceof StandIn && Number.isFinite(value) ? value : typed)
      else this.write(carriedValue(this.carried, settings))
    }
    // What no longer fits is said at once.
    this.hasRuleMessage ||= !isSameKind && !isEmpty(settings, this.value)
  }
}
