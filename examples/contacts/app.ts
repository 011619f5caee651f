// The app's own rules for saving, deleting and undoing.
import type { Contact, ContactStore, Values } from './store.js'

export const ALERTS = ['duplicate', 'delete', 'deleted', 'discard'] as const

/** One of the app's alerts, about one contact. */
export interface Question {
  readonly alert: (typeof ALERTS)[number]
  readonly id: string
  readonly subject: string
}

export const nameOf = (values: Values): string => String(values.name ?? '').trim()

/** The app object. It is the host of the alerts, so their references read its members. */
export class ContactsApp {
  /** The name that the current alert is about. */
  subject = 'this contact'
  onChange = (): void => {}
  readonly #store: ContactStore

  constructor(store: ContactStore) {
    this.#store = store
  }

  get contacts(): Contact[] {
    return this.#store.contacts.filter(({ isDeleted }) => !isDeleted)
  }

  /** Also finds a deleted contact, whose form may still be open in another tab. */
  find(id: string): Contact | undefined {
    return this.#store.get(id)
  }

  /** Gives a question instead, if the user must agree first. Saving a deleted contact brings it back. */
  save(id: string, typed: Values, agreed: boolean): Question | undefined {
    const subject = nameOf(typed)
    const isTaken = this.contacts.some((other) => other.id !== id && nameOf(other.values) === subject)
    if (subject && isTaken && !agreed) return { alert: 'duplicate', id, subject }
    // A field that the form does not show keeps its value.
    this.#store.update(id, ({ values }) => ({ id, values: { ...values, ...typed } }))
    this.onChange()
  }

  setDeleted(id: string, isDeleted: boolean): void {
    if (!this.find(id)) return
    this.#store.update(id, (contact) => ({ ...contact, isDeleted }))
    this.onChange()
  }

  /** Called on the delegate of an alert that is not modal. */
  alertAnswered({ alert, id }: Question, button: string): void {
    console.log(`The alert '${alert}' was answered with '${button}'`)
    if (alert === 'delete' && button === 'agree') this.setDeleted(id, true)
    else if (button === 'undo') this.setDeleted(id, false)
  }
}
