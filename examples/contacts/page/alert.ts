import type { AlertDefinition } from 'jeson/schema'
import { element, uniqueId } from './element.js'

type Definition = Omit<AlertDefinition['alert'], 'delegate'>

/** Renders an alert as a `<dialog>`. The cancel button is 0 and the others follow; without one they start at 0. */
export class Alert {
  private readonly heading = element('h2', { id: uniqueId() })
  private readonly message = element('p', { id: uniqueId() })
  private readonly buttons = element('div', { className: 'buttons' })
  private readonly dialog = element('dialog', {}, this.heading, this.message, this.buttons)
  private definition: Definition
  private onAnswer: (index: number) => void = () => {}

  constructor(definition: Definition) {
    const { dialog } = this
    this.definition = definition
    dialog.setAttribute('aria-labelledby', this.heading.id)
    dialog.setAttribute('aria-describedby', this.message.id)
    // Escape means the cancel button. With no such button it must not close the alert unanswered.
    const dismiss = (event: Event): void => {
      event.preventDefault()
      if (this.firstOther > 0) this.answer(0)
    }
    dialog.addEventListener('keydown', (event) => event.key === 'Escape' && dismiss(event))
    dialog.addEventListener('cancel', dismiss)
    this.update(definition)
  }

  /** The index of the first button that is not the cancel button. */
  get firstOther(): number {
    return this.definition.cancelButtonTitle === null ? 0 : 1
  }

  get isOpen(): boolean {
    return this.dialog.isConnected
  }

  /** A modal alert gives the index of the button. Any other returns at once, and the index goes to `delegate`. */
  async show(parent: Element, delegate: (index: number) => void): Promise<number | undefined> {
    const { dialog } = this
    parent.append(dialog)
    if (this.definition.modal) {
      dialog.role = 'alertdialog'
      dialog.showModal()
      return new Promise((resolve) => {
        this.onAnswer = resolve
      })
    }
    // `show()` would take the focus from whatever the user is doing.
    dialog.open = true
    this.onAnswer = delegate
    return undefined
  }

  update(definition: Definition): void {
    const { title, message, cancelButtonTitle, otherButtonTitles } = definition
    this.definition = definition
    this.heading.textContent = title
    this.message.textContent = message
    const titles = cancelButtonTitle === null ? otherButtonTitles : [cancelButtonTitle, ...otherButtonTitles]
    // The buttons that remain are reused, so the focus stays where it is.
    for (const extra of [...this.buttons.children].slice(titles.length)) extra.remove()
    for (const [index, text] of titles.entries()) {
      const button =
        this.buttons.children[index] ??
        this.buttons.appendChild(element('button', { onclick: () => this.answer(index) }))
      button.textContent = text
      button.className = index === titles.length - 1 ? 'primary' : ''
    }
  }

  private answer(index: number): void {
    this.dialog.close()
    this.dialog.remove()
    this.onAnswer(index)
  }
}
