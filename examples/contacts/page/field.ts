import { ClearButtonMode, type FormField, inputAttributes, TextAlignment, type TextField } from 'jeson/schema'
import { element, uniqueId } from './element.js'

const nameIn = (table: Readonly<Record<string, number>>, value: number): string =>
  Object.keys(table).find((name) => table[name] === value) ?? ''

/** One row of a form. It lives across updates, and so does what the user has typed in it. */
export class Field {
  readonly input = element('input', { id: uniqueId(), autocomplete: 'off' })
  readonly row: HTMLElement
  private readonly label: HTMLLabelElement
  private readonly clear: HTMLButtonElement
  settings: TextField
  private isEdited = false

  constructor({ name, textfield }: FormField) {
    const { input } = this
    this.settings = textfield
    this.label = element('label', { htmlFor: input.id }, name)
    // As on iOS, it is for pointers: the keyboard has its own ways to clear a field.
    this.clear = element(
      'button',
      { type: 'button', className: 'clear', tabIndex: -1, ariaLabel: `Clear ${name}` },
      '×',
    )
    this.row = element(
      'div',
      { className: 'field' },
      this.label,
      element('div', { className: 'control' }, input, this.clear),
    )

    input.addEventListener('input', () => this.edited())
    // Pressing the button must not take the focus, or it would hide before the click.
    this.clear.addEventListener('mousedown', (event) => event.preventDefault())
    this.clear.addEventListener('click', () => {
      input.value = ''
      input.focus()
      this.edited()
    })
    new ResizeObserver(() => this.fit()).observe(this.row)
  }

  update(settings: TextField, showLabel: boolean): void {
    const { input } = this
    const attributes = inputAttributes(settings)
    for (const name of Object.keys(inputAttributes(this.settings)))
      if (!(name in attributes)) input.removeAttribute(name)
    for (const [name, value] of Object.entries(attributes))
      if (input.getAttribute(name) !== value) input.setAttribute(name, value)
    this.settings = settings
    if (!this.isEdited && input.value !== settings.text) input.value = settings.text
    input.style.textAlign = nameIn(TextAlignment, settings.textAlignment).toLowerCase()
    this.row.dataset.clear = nameIn(ClearButtonMode, settings.clearButtonMode)
    this.label.classList.toggle('unseen', !showLabel)
    this.fit()
  }

  private edited(): void {
    this.isEdited = true
    this.fit()
  }

  /** Shrinks the text until it fits, but not below the minimum. */
  private fit(): void {
    const { input, settings } = this
    this.clear.hidden = input.value === ''
    input.style.fontSize = ''
    if (!settings.adjustsFontSizeToFitWidth || !input.isConnected) return
    const smallest = Math.max(1, settings.minimumFontSize)
    let size = Number.parseFloat(getComputedStyle(input).fontSize)
    while (size > smallest && input.scrollWidth > input.clientWidth) {
      size = Math.max(smallest, size - 0.5)
      input.style.fontSize = `${size}px`
    }
  }
}
