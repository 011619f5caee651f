// A child of the form that takes the place of a field's control.
import { isObject } from '@jeson/core/values'
import { setAttributes } from '../dom.js'
import { isMultiple, toFieldValue, typeOf } from '../fields/field-types.js'
import { labelOf } from '../rules/messages.js'
import type { FormField } from '../schema/form-field.js'
import type { Control } from './control.js'
import { decimalMarks, readNumber, writeNumber } from './number-text.js'

type Child = HTMLElement & { value: unknown; checked?: unknown }

export const canStandIn = (element: Element): element is Child => 'value' in element

export class StandIn implements Control {
  /** What the child held at first. A field that is given no value starts with it. */
  readonly original: unknown
  private readonly hasOwnName: boolean

  constructor(
    readonly element: HTMLSlotElement,
    readonly input: Child,
    private field: FormField,
  ) {
    this.original = this.read()
    this.hasOwnName = input.matches('[aria-label], [aria-labelledby]')
  }

  update(field: FormField): void {
    this.field = field
    // A label cannot point out of the shadow root.
    if (!this.hasOwnName) setAttributes(this.input, { 'aria-label': labelOf(field) })
    if (this.input.matches('select, textarea, input:not([type=range], [type=color], [type=file])'))
      setAttributes(this.input, { 'aria-required': field.required === true ? 'true' : undefined })
    this.element.inert = field.readOnly === true
  }

  entry(): unknown {
    const { input } = this
    if (this.isToggle) return input.checked
    if (input instanceof HTMLSelectElement && input.multiple)
      return [...input.selectedOptions].map(({ value }) => value)
    if (input instanceof HTMLInputElement && input.validity.badInput) return Number.NaN
    return Array.isArray(input.value) ? [...input.value] : input.value
  }

  read(): unknown {
    const { input, field } = this
    const entry = this.entry()
    // Turning an object into text would lose it. As it is, the rules refuse it.
    if (isObject(entry) && !isMultiple(field)) return entry
    if (typeOf(field) !== 'Number' || typeof entry !== 'string') return toFieldValue(field, entry)
    const isTyped = input instanceof HTMLInputElement && !/number|range|hidden/.test(input.type)
    return readNumber(entry, isTyped ? decimalMarks(input) : ['.', '.'])
  }

  write(value: unknown): void {
    const { input } = this
    const texts = (): string[] => [value].flat().map(String)
    if (this.isToggle) input.checked = value === true
    else if (input instanceof HTMLSelectElement && input.multiple)
      for (const option of input.options) option.selected = texts().includes(option.value)
    else if (typeof input.value !== 'string' || isObject(value)) input.value = Array.isArray(value) ? [...value] : value
    else {
      const isTyped = typeof value === 'number' && input instanceof HTMLInputElement && input.type === 'text'
      input.value = isTyped ? writeNumber(value, decimalMarks(input)) : `${value ?? ''}`
    }
  }

  focus(options?: FocusOptions): void {
    this.input.focus(options)
  }

  private get isToggle(): boolean {
    return /Checkbox|Switch/.test(typeOf(this.field)) && typeof this.input.checked === 'boolean'
  }
}
