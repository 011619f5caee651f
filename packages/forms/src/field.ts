// One row of a form. It lives across templates, and so does what the user has typed in it.
import { ClearButtonMode, inputAttributes, TextAlignment, type TextField } from '@jeson/schema'
import { part, setText } from './dom.js'

const nameIn = (table: Readonly<Record<string, number>>, value: number): string =>
  Object.keys(table).find((name) => table[name] === value) ?? ''

export class Field {
  readonly input: HTMLInputElement
  readonly row: HTMLElement
  private readonly label: HTMLLabelElement
  private readonly clear: HTMLButtonElement
  private readonly message: HTMLElement
  private isEdited = false

  /** `id` is unique within the form. */
  constructor(
    readonly name: string,
    public settings: TextField,
    id: string,
  ) {
    const input = part('input', 'input', { id, name, autocomplete: 'off', 'aria-describedby': `${id}-message` })
    this.input = input
    this.label = part('label', 'label', { for: id }, name)
    // As on iOS, it is for pointers: the keyboard has its own ways to clear a field.
    this.clear = part('button', 'clear', { type: 'button', tabindex: '-1', 'aria-label': `Clear ${name}` }, '×')
    this.message = part('p', 'message', { id: `${id}-message`, role: 'alert', hidden: '' })
    this.row = part('div', 'field', {}, this.label, part('div', 'control', {}, input, this.clear), this.message)

    input.addEventListener('input', () => {
      this.isEdited = true
      this.showMessage('')
      this.fit()
    })
    // Pressing the button must not take the focus, or it would hide before the click.
    this.clear.addEventListener('mousedown', (event) => event.preventDefault())
    this.clear.addEventListener('click', () => {
      input.value = ''
      input.focus()
      input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }))
    })
    if (typeof ResizeObserver === 'function') new ResizeObserver(() => this.fit()).observe(this.row)
  }

  /** `text` is shown unless the user has typed here. */
  update(settings: TextField, { text, showLabel }: { text: string; showLabel: boolean }): void {
    const { input } = this
    const { selectionStart, selectionEnd, selectionDirection, type } = input
    const attributes = inputAttributes(settings)
    for (const name of Object.keys(inputAttributes(this.settings)))
      if (!(name in attributes)) input.removeAttribute(name)
    for (const [name, value] of Object.entries(attributes))
      if (input.getAttribute(name) !== value) input.setAttribute(name, value)
    // An email input has no selection that can be read or set.
    if (type !== input.type && selectionStart !== null && input.selectionStart !== null) {
      input.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined)
    }
    this.settings = settings
    if (!this.isEdited && input.value !== text) input.value = text
    input.style.textAlign = nameIn(TextAlignment, settings.textAlignment).toLowerCase()
    this.row.dataset.clear = nameIn(ClearButtonMode, settings.clearButtonMode)
    this.label.classList.toggle('unseen', !showLabel)
    this.fit()
  }

  /** Forgets what was typed. */
  reset(): void {
    this.isEdited = false
    this.showMessage('')
  }

  showMessage(text: string): void {
    setText(this.message, text)
    if (text === '') this.input.removeAttribute('aria-invalid')
    else this.input.setAttribute('aria-invalid', 'true')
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
