// A child of the form that takes the place of a field's control.
import { isObject } from '@jeson/core/values'
import { setAttributes } from '../dom.js'
import { isMultiple, toFieldValue, typeOf } from '../fields/field-types.js'
import { labelOf, type Problem } from '../rules/messages.js'
import type { FormField } from '../schema/form-field.js'
import type { Control } from './control.js'
import { decimalMarks } from './language.js'
import { readNumber, writeNumber } from './number-text.js'

type Child = HTMLElement & { value: unknown; checked?: unknown }

export const canStandIn = (element: Element): element is Child => 'value' in element

const isInput = (element: Element, types: RegExp): element is HTMLInputElement =>
  element instanceof HTMLInputElement && types.test(element.type)

const DATES = /date|month|week/

export class StandIn implements Control {
  /** What the child held at first. A field that is given no value starts with it. */
  readonly original: unknown
  private readonly hasOwnName: boolean

  constructor(
    readonly element: HTMLSlotElement,
    readonly input: Child,
    private field: FormField,
    before: Control,
  ) {
    // A child that stays through a change of type holds an entry by now, and has the form's label.
    const earlier = before.input === input ? (before as StandIn) : undefined
    this.original = earlier ? toFieldValue(field, earlier.original) : this.read()
    this.hasOwnName = earlier?.hasOwnName ?? input.matches('[aria-label], [aria-labelledby]')
  }

  update(field: FormField): void {
    this.field = field
    // A label cannot point out of the shadow root.
    if (!this.hasOwnName && this.boxes.length < 2) setAttributes(this.input, { 'aria-label': labelOf(field) })
    if (this.input.matches('select, textarea, input:not([type=range], [type=color], [type=file], [type=radio])'))
      setAttributes(this.input, { 'aria-required': field.required === true ? 'true' : undefined })
    this.element.inert = field.readOnly === true
  }

  get replacesValues(): boolean {
    return isInput(this.input, /range|color/)
  }

  entry(): unknown {
    const { input, boxes } = this
    if (this.isToggle) return input.checked
    if (boxes.length > 0) {
      const chosen = boxes.filter(({ checked }) => checked).map(({ value }) => value)
      return boxes.length > 1 && isInput(input, /checkbox/) ? chosen : (chosen[0] ?? null)
    }
    if (isInput(input, /file/)) {
      // As in a form that is sent as text, a field that cannot hold a file gets its name.
      const files = Array.from(input.files ?? [], (file) => (typeOf(this.field) === 'Custom' ? file : file.name))
      return input.multiple && typeOf(this.field) === 'Custom' ? files : files.length > 1 ? files : (files[0] ?? null)
    }
    if (input instanceof HTMLSelectElement && input.multiple)
      return [...input.selectedOptions].map(({ value }) => value)
    if (this.problem()) return Number.NaN
    return Array.isArray(input.value) ? [...input.value] : input.value
  }

  read(): unknown {
    const { input, field } = this
    const entry = this.entry()
    // Turning an object into text would lose it. As it is, the rules refuse it.
    if (Number.isNaN(entry) || (isObject(entry) && !isMultiple(field))) return entry
    if (typeOf(field) !== 'Number' || typeof entry !== 'string') return toFieldValue(field, entry)
    const isTyped = input instanceof HTMLInputElement && !/number|range|hidden/.test(input.type)
    return readNumber(entry, isTyped ? decimalMarks(input) : ['.', '.'])
  }

  write(value: unknown): void {
    const { input, boxes } = this
    const texts = (): string[] => [value].flat().map(String)
    if (this.isToggle) input.checked = value === true
    else if (boxes.length > 0) for (const box of boxes) box.checked = texts().includes(box.value)
    else if (isInput(input, /file/)) {
      const chosen = new DataTransfer()
      for (const file of [value].flat()) if (file instanceof File) chosen.items.add(file)
      input.files = chosen.files
    } else if (input instanceof HTMLSelectElement && input.multiple)
      for (const option of input.options) option.selected = texts().includes(option.value)
    else if (typeof input.value !== 'string' || isObject(value)) input.value = Array.isArray(value) ? [...value] : value
    else {
      const isTyped = typeof value === 'number' && input instanceof HTMLInputElement && input.type === 'text'
      input.value = isTyped ? writeNumber(value, decimalMarks(input)) : `${value ?? ''}`
    }
  }

  focus(options?: FocusOptions): void {
    ;(this.boxes.find(({ checked, type }) => checked && type === 'radio') ?? this.input).focus(options)
  }

  problem(): Problem | undefined {
    const { input, field } = this
    if (!(input instanceof HTMLInputElement)) return undefined
    if (input.validity.badInput) return DATES.test(input.type) ? 'date' : input.type === 'number' ? 'number' : 'invalid'
    // The rules see to the year of a Date field, and know nothing of a month or a time in any other.
    const hasShortYear = DATES.test(input.type) && input.value.startsWith('0') && !input.min.startsWith('0')
    return hasShortYear && typeOf(field) !== 'Date' ? 'year' : undefined
  }

  /** Native radio buttons or checkboxes in one slot are one control, and their `value` is what each stands for. */
  private get boxes(): HTMLInputElement[] {
    const isBox = (element: Element): element is HTMLInputElement => isInput(element, /radio|checkbox/)
    return isBox(this.input) ? this.element.assignedElements().filter(isBox) : []
  }

  private get isToggle(): boolean {
    const { field, input, boxes } = this
    return /Checkbox|Switch/.test(typeOf(field)) && typeof input.checked === 'boolean' && boxes.length < 2
  }
}
