// The control of a Text, Multiline, Number or Date field.
import { isPlainObject } from '@jeson/core/values'
import { part, setAttributes } from '../dom.js'
import { ClearButtonMode, KeyboardType, TextAlignment } from '../fields/enums.js'
import { isDate, typeOf } from '../fields/field-types.js'
import { htmlAttributes } from '../fields/input-attributes.js'
import type { Problem } from '../rules/messages.js'
import type { FormField } from '../schema/form-field.js'
import type { Control } from './control.js'
import { decimalMarks } from './language.js'
import { isAmbiguous, readNumber, writeNumber } from './number-text.js'

const nameIn = (table: Readonly<Record<string, number>>, value: number): string =>
  Object.keys(table).find((name) => table[name] === value) ?? ''

export const clearModeOf = (field: FormField): string =>
  /Text|Number/.test(typeOf(field)) ? nameIn(ClearButtonMode, field.textfield.clearButtonMode) : 'Never'

function attributesOf(field: FormField): Record<string, string | undefined> {
  const { textfield, min, max } = field
  const attributes = htmlAttributes(textfield)
  switch (typeOf(field)) {
    case 'Date':
      // With no `max`, a year takes six digits.
      return { type: 'date', min: isDate(min) ? min : undefined, max: isDate(max) ? max : '9999-12-31' }
    case 'Multiline':
      return { ...attributes, type: undefined, rows: '3' }
    case 'Number': {
      // `type="number"` drops what it cannot read. A phone's decimal keypad has no minus.
      const keypad = textfield.keyboardType === KeyboardType.Default && Number(min) >= 0
      return { ...attributes, type: 'text', ...(keypad && { inputmode: 'decimal' }) }
    }
    default:
      // These two types trim the text, and Chromium rewrites an address's domain. Neither is corrected or capitalised.
      return /email|url/.test(attributes.type as string)
        ? { spellcheck: 'false', ...attributes, type: 'text', autocapitalize: 'none', autocorrect: 'off' }
        : attributes
  }
}

export class TextControl implements Control {
  readonly element: HTMLElement
  readonly input: HTMLInputElement
  // As on iOS, it is for pointers: the keyboard has its own ways to clear a field.
  readonly clear = part('button', 'clear', { type: 'button', tabindex: '-1' }, '×')
  private attributes: Record<string, string | undefined> = {}
  /** Those under which the text was written, so that a change of language does not change its meaning. */
  private marks: readonly string[] = []
  private hasHistory = false

  constructor(private field: FormField) {
    // A text area has all of an input that is used here.
    const input = part(typeOf(field) === 'Multiline' ? ('textarea' as 'input') : 'input', 'input', { name: field.name })
    this.input = input
    this.element = part('div', 'control', {}, input, this.clear)
    input.addEventListener('input', () => {
      this.hasHistory = true
      this.fit()
    })
    // Pressing the button must not take the focus, or it would hide before the click.
    this.clear.addEventListener('mousedown', (event) => event.preventDefault())
    this.clear.addEventListener('click', () => {
      input.value = ''
      input.focus()
      input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }))
    })
    if (typeof ResizeObserver === 'function') new ResizeObserver(() => this.fit()).observe(this.element)
  }

  update(field: FormField): void {
    const { input } = this
    const { selectionStart, selectionEnd, selectionDirection, type } = input
    const attributes = { ...attributesOf(field), autocomplete: field.autocomplete ?? 'off' }
    for (const name of Object.keys(this.attributes)) if (!(name in attributes)) input.removeAttribute(name)
    setAttributes(input, attributes)
    // A date input has no selection that can be read or set.
    if (type !== input.type && selectionStart !== null && input.selectionStart !== null)
      input.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined)
    this.attributes = attributes
    this.field = field
    input.readOnly = field.readOnly === true
    // Left is the default, and stands for the side where the text starts.
    input.style.textAlign = nameIn(TextAlignment, field.textfield.textAlignment).toLowerCase().replace('left', '')
    if (typeOf(field) === 'Number') this.followLanguage()
    this.fit()
  }

  entry(): unknown {
    return this.input.type === 'date' && this.input.validity.badInput ? undefined : this.input.value
  }

  read(): unknown {
    const { value, validity } = this.input
    if (typeOf(this.field) === 'Number') return readNumber(value, this.marks)
    if (this.input.type !== 'date') return value
    // A date with a part missing is not an empty one.
    return validity.badInput ? Number.NaN : value || null
  }

  write(value: unknown): void {
    const isNumber = typeOf(this.field) === 'Number' && typeof value === 'number'
    const text =
      Number.isNaN(value) || isPlainObject(value) ? '' : isNumber ? writeNumber(value, this.marks) : `${value ?? ''}`
    // Only another value makes a date input drop the parts of an unfinished date.
    if (this.entry() === undefined) this.input.value = '2000-01-01'
    if (this.input.value !== text) this.input.value = text
    this.fit()
  }

  /** Undo must not bring one record's text into the next. Only a script's change of the value clears its history. */
  forgetUndo(): void {
    if (this.hasHistory) this.input.value = this.input.value === '' ? '0' : ''
    this.hasHistory = false
  }

  focus(options?: FocusOptions): void {
    // A Custom field's input is never shown, but its message must be seen.
    if (typeOf(this.field) === 'Custom') this.element.parentElement?.scrollIntoView?.({ block: 'nearest' })
    else this.input.focus(options)
  }

  problem(): Problem | undefined {
    return typeOf(this.field) === 'Number' && isAmbiguous(this.input.value, this.marks) ? 'ambiguous' : undefined
  }

  /** The language is not known until the form is in the page, and a page may change it. */
  private followLanguage(): void {
    const [before, marks] = [this.marks, decimalMarks(this.element)]
    this.marks = marks
    if (before.length === 0 || `${before}` === `${marks}`) return
    const number = readNumber(this.input.value, before)
    if (Number.isFinite(number)) this.write(number)
  }

  /** Sets the direction by the text, and shrinks the text until it fits, but not below the minimum. */
  private fit(): void {
    const { input } = this
    const { textfield } = this.field
    this.clear.hidden = input.value === '' || input.readOnly || clearModeOf(this.field) === 'Never'
    // With no letter to go by, `auto` would mean left to right in any page.
    setAttributes(input, { dir: !textfield.secureTextEntry && /\p{L}/u.test(input.value) ? 'auto' : undefined })
    input.style.fontSize = ''
    if (!textfield.adjustsFontSizeToFitWidth || !input.isConnected) return
    const smallest = Math.max(1, textfield.minimumFontSize)
    let size = Number.parseFloat(getComputedStyle(input).fontSize)
    while (size > smallest && input.scrollWidth > input.clientWidth) {
      size = Math.max(smallest, size - 0.5)
      input.style.fontSize = `${size}px`
    }
  }
}
