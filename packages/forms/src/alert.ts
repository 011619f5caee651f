// `<jeson-alert>` and `showAlert`: an alert definition as a dialog.

import { addToStack, removeFromStack, restack } from './alert-stack.js'
import {
  BaseElement,
  deepActiveElement,
  hasFocus,
  onPress,
  part,
  setAttributes,
  setText,
  shadowOf,
  takeOverProperties,
} from './dom.js'
import type { AlertDefinition } from './schema/alert-definition.js'
import { ALERT_STYLES } from './styles.js'

type Alert = AlertDefinition['alert']

/** The type of `<jeson-alert>`. The cancel button is 0 and the others follow. Without one, they start at 0. */
export interface JesonAlertElement extends HTMLElement {
  /** A loaded alert file, or its `alert`. It may change while the alert is open. */
  definition: AlertDefinition | Alert | undefined
  /** Resolves to the button's name: `'cancel'`, the `name` of one of `otherButtons`, or else its title. */
  show(options: ByName): Promise<string | undefined>
  /**
   * A modal alert resolves to the index of the button. Any other resolves at once, and later calls
   * `alertAnswered(index, name)` on its `delegate`. An element that is not in the page is there while it is open.
   * If it is removed from the page unanswered, the result is `undefined`.
   */
  show(): Promise<number | undefined>
}

interface ByName {
  readonly by: 'name'
}

interface Answer {
  readonly index: number
  readonly name: string
}

function buttonsOf({
  cancelButtonTitle,
  otherButtonTitles,
  otherButtons = [],
}: Alert): NonNullable<Alert['otherButtons']> {
  const cancel = cancelButtonTitle === null ? [] : [{ name: 'cancel', title: cancelButtonTitle }]
  return [...cancel, ...otherButtonTitles.map((title) => ({ name: title, title })), ...otherButtons]
}

interface Showing {
  readonly answer: Promise<Answer | undefined>
  /** Absent unless the alert was modal when it opened. */
  readonly resolve: ((answer: Answer | undefined) => void) | undefined
  readonly wasDetached: boolean
  readonly focusedBefore: Element | null
}

const isDialog = (target: EventTarget): boolean => (target as Element).localName === 'dialog'

/** @internal Left out of the declarations, where it would bring in DOM types that a server lacks. */
export class JesonAlert extends BaseElement {
  readonly #title = part('h2', 'title', { id: 'title' })
  readonly #message = part('p', 'message', { id: 'message' })
  readonly #text = part('div', 'text', {}, this.#title, this.#message)
  readonly #buttons = part('div', 'buttons')
  readonly #dialog = part('dialog', 'dialog', { 'aria-describedby': 'message' }, this.#text, this.#buttons)
  #definition: JesonAlertElement['definition']
  #showing: Showing | undefined
  /** The last key that went down in the alert since it opened. */
  #pressed: string | undefined

  constructor() {
    super()
    shadowOf(this, ALERT_STYLES).append(this.#dialog)
    // Escape means the cancel button. With no such button it must not close the alert unanswered.
    const dismiss = (event: Event): void => {
      event.preventDefault()
      if (this.#alert?.cancelButtonTitle !== null) this.#answer(0)
    }
    const onKey = (event: KeyboardEvent): void => {
      const { type, key, repeat } = event
      if (type === 'keydown' && !repeat) this.#pressed = key
      // A key that was down before the alert opened is no answer: not as it repeats, and not as it comes up.
      if (key !== this.#pressed && /^(Enter| |Escape)$/.test(key)) event.preventDefault()
      // The alert may have another within it, whose Escape this was.
      else if (
        type === 'keydown' &&
        key === 'Escape' &&
        !repeat &&
        event.composedPath().find(isDialog) === this.#dialog
      )
        dismiss(event)
      else if (key === 'Escape') event.preventDefault()
    }
    for (const type of ['keydown', 'keypress', 'keyup'] as const) this.#dialog.addEventListener(type, onKey)
    this.#dialog.addEventListener('cancel', dismiss)
    // A browser may close it all the same, as for a second press of a phone's back button.
    this.#dialog.addEventListener(
      'close',
      () => this.#showing?.resolve && !this.#dialog.open && this.#dialog.showModal(),
    )
    takeOverProperties(this, ['definition'])
  }

  /** An alert that is taken out of the page has no answer. */
  disconnectedCallback(): void {
    this.#close()?.resolve?.(undefined)
  }

  get definition(): JesonAlertElement['definition'] {
    return this.#definition
  }

  set definition(definition: JesonAlertElement['definition']) {
    if (definition && !Array.isArray(('alert' in definition ? definition.alert : definition)?.otherButtonTitles)) {
      throw new TypeError('definition takes a config that was loaded with the schema alertDefinition.')
    }
    this.#definition = definition
    if (this.#alert) this.#render(this.#alert)
    else this.#close()?.resolve?.(undefined)
  }

  get #alert(): Alert | undefined {
    const definition = this.#definition
    return definition && 'alert' in definition ? definition.alert : definition
  }

  async show(options?: ByName): Promise<number | string | undefined> {
    const answer = await this.#open()
    return options?.by === 'name' ? answer?.name : answer?.index
  }

  #open(): Promise<Answer | undefined> {
    const alert = this.#alert
    if (!alert) throw new TypeError('set definition before show() is called.')
    if (this.#showing) return this.#showing.answer
    const wasDetached = !this.isConnected
    if (wasDetached) document.body.append(this)
    let resolve: Showing['resolve']
    const answer = alert.modal
      ? new Promise<Answer | undefined>((given) => {
          resolve = given
        })
      : Promise.resolve(undefined)
    this.#showing = { answer, resolve, wasDetached, focusedBefore: deepActiveElement() }
    this.#pressed = undefined
    // The browser would take the Escape that opens an alert as a request to close it.
    if (alert.modal && (window.event as KeyboardEvent | undefined)?.key === 'Escape') window.event?.preventDefault()
    this.#dialog.role = alert.modal ? 'alertdialog' : null
    // With no focus in it, only a live region makes a screen reader speak.
    this.#text.role = alert.modal ? null : 'alert'
    if (alert.modal) this.#dialog.showModal()
    else {
      // The dialog's `show()` would take the focus from whatever the user is doing.
      this.#dialog.open = true
      addToStack(this.#dialog)
    }
    return answer
  }

  #render(alert: Alert): void {
    const { title, message } = alert
    setText(this.#title, title)
    setText(this.#message, message)
    const buttons = buttonsOf(alert)
    const titles = buttons.map((button) => button.title)
    this.#dialog.ariaLabel = title || message || titles.join(', ')
    const hadFocus = hasFocus(this.#dialog)
    // The buttons that remain are reused, so the focus stays where it is.
    for (const extra of [...this.#buttons.children].slice(titles.length)) extra.remove()
    const firstSafe = buttons.findIndex(({ destructive }) => !destructive)
    for (const [index, { title: text, destructive }] of buttons.entries()) {
      const button = (this.#buttons.children[index] ?? this.#addButton(index)) as HTMLElement
      button.textContent = text
      // An Enter that was meant for the page must destroy nothing.
      button.autofocus = index === firstSafe
      const parts = `button${index === titles.length - 1 ? ' primary' : ''}${destructive ? ' destructive' : ''}`
      setAttributes(button, { class: parts, part: parts })
    }
    if (hadFocus && !hasFocus(this.#dialog)) this.#buttons.querySelector('button')?.focus()
    restack()
  }

  #addButton(index: number): HTMLElement {
    const button = this.#buttons.appendChild(part('button', '', { type: 'button' }))
    onPress(button, () => this.#answer(index))
    return button
  }

  #answer(index: number): void {
    const showing = this.#close()
    const delegate = this.#alert?.delegate as { alertAnswered?(index: number, name: string): unknown } | undefined
    const name = buttonsOf(this.#alert as Alert)[index]?.name as string
    if (showing?.resolve) showing.resolve({ index, name })
    else if (showing) delegate?.alertAnswered?.(index, name)
  }

  #close(): Showing | undefined {
    const showing = this.#showing
    if (!showing) return undefined
    this.#showing = undefined
    const hadFocus = hasFocus(this.#dialog)
    this.#dialog.close()
    if (hadFocus) (showing.focusedBefore as HTMLElement | null)?.focus()
    removeFromStack(this.#dialog)
    if (showing.wasDetached) this.remove()
    return showing
  }
}

/** Shows an alert, and resolves to the name of the button. */
export function showAlert(definition: AlertDefinition | Alert, options: ByName): Promise<string | undefined>
// The last overload is the one that counts where the function is passed on, as to `then`.
/** Shows an alert, as `show()` of `<jeson-alert>` does. */
export function showAlert(definition: AlertDefinition | Alert): Promise<number | undefined>
export async function showAlert(
  definition: AlertDefinition | Alert,
  options?: ByName,
): Promise<number | string | undefined> {
  if (typeof document === 'undefined') throw new TypeError('showAlert needs a page to show the alert in.')
  return Object.assign(document.createElement('jeson-alert') as JesonAlertElement, { definition }).show(
    options as ByName,
  )
}
