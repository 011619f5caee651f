// The controls of Checkbox, Switch, Select and Radio fields. None of them has `readonly` in HTML, so they are disabled.

import { arrange, part, setAttributes } from '../dom.js'
import { isMultiple, optionsOf, typeOf } from '../fields/field-types.js'
import type { FormField } from '../schema/form-field.js'
import type { Control } from './control.js'

export class ToggleControl implements Control {
  readonly input = part('input', 'toggle', { type: 'checkbox' })
  readonly element = this.input

  update(field: FormField): void {
    setAttributes(this.input, { name: field.name, role: typeOf(field) === 'Switch' ? 'switch' : undefined })
    this.input.disabled = field.readOnly === true
  }

  entry(): boolean {
    return this.input.checked
  }

  read(): boolean {
    return this.input.checked
  }

  write(value: unknown): void {
    this.input.checked = value === true
  }

  focus(options?: FocusOptions): void {
    this.input.focus(options)
  }
}

/** The options' labels by value. A chosen value that is not offered is listed too, so that it is seen and not lost. */
function labelsByValue(field: FormField, chosen: readonly unknown[]): Map<unknown, string> {
  const labels = new Map<unknown, string>(optionsOf(field).map(({ value, label }) => [value, label ?? `${value}`]))
  for (const value of chosen) if (value !== null && !labels.has(value)) labels.set(value, `${value}`)
  return labels
}

export class SelectControl implements Control {
  readonly input = part('select', 'input')
  readonly element = part('div', 'control', {}, this.input)
  private options = new Map<unknown, HTMLOptionElement>()

  constructor(private field: FormField) {
    this.input.multiple = isMultiple(field)
  }

  update(field: FormField): void {
    this.field = field
    const size = this.input.multiple ? `${Math.min(6, Math.max(2, optionsOf(field).length))}` : undefined
    setAttributes(this.input, { name: field.name, autocomplete: field.autocomplete ?? 'off', size })
    this.input.disabled = field.readOnly === true
    this.write(this.entry())
  }

  entry(): unknown[] {
    return [...this.options].filter(([, option]) => option.selected).map(([value]) => value)
  }

  read(): unknown {
    return this.input.multiple ? this.entry() : (this.entry()[0] ?? null)
  }

  write(value: unknown): void {
    const chosen = [value].flat()
    const labels = [...labelsByValue(this.field, chosen)]
    if (!this.input.multiple) labels.unshift([null, this.field.textfield.placeholder])
    // The options that remain are reused, so an open list stays open.
    this.options = new Map(
      labels.map(([each, label]) => {
        const option = this.options.get(each) ?? part('option', '', { value: `${each ?? ''}` })
        if (option.textContent !== label) option.textContent = label
        return [each, option]
      }),
    )
    arrange(this.input, [...this.options.values()])
    for (const [each, option] of this.options)
      if (option.selected !== chosen.includes(each)) option.selected = chosen.includes(each)
  }

  focus(options?: FocusOptions): void {
    this.input.focus(options)
  }
}

export class RadioControl implements Control {
  readonly input = part('div', 'options', { role: 'radiogroup' })
  readonly element = this.input
  private buttons = new Map<unknown, HTMLInputElement>()

  constructor(private field: FormField) {}

  update(field: FormField): void {
    this.field = field
    this.write(this.read())
  }

  entry(): unknown {
    return this.read()
  }

  read(): unknown {
    return [...this.buttons].find(([, button]) => button.checked)?.[0] ?? null
  }

  write(value: unknown): void {
    const { name, readOnly } = this.field
    this.buttons = new Map(
      [...labelsByValue(this.field, [value])].map(([each, text]) => {
        const button = this.buttons.get(each) ?? part('input', 'toggle', { type: 'radio', name, value: `${each}` })
        const label = button.parentNode ?? part('label', 'option', {}, button, '')
        ;(label.lastChild as Text).data = text
        Object.assign(button, { checked: each === value, disabled: readOnly === true })
        return [each, button]
      }),
    )
    arrange(
      this.input,
      [...this.buttons.values()].map((button) => button.parentElement as HTMLElement),
    )
  }

  focus(options?: FocusOptions): void {
    ;(this.buttons.get(this.read()) ?? [...this.buttons.values()][0])?.focus(options)
  }
}
