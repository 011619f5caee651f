export type Values = Readonly<Record<string, unknown>>

const BLANK = { id: 0, name: '', email: '', team: null, away: false, back: null }

export interface Contact {
  readonly id: number
  readonly values: Values
}

export const ALERTS = ['duplicate', 'delete', 'deleted'] as const

/** One of the app's alerts, about one contact. */
export interface Question {
  readonly alert: (typeof ALERTS)[number]
  readonly subject: string
  readonly id?: number | undefined
}

/** The app's reply to a request. If it is not done, the request can be made again once the user has agreed. */
export interface Reply {
  readonly done: boolean
  readonly question?: Question
  /** What breaks the form's rules. */
  readonly issues?: readonly { readonly message: string; readonly path: readonly string[] }[]
}

export const nameOf = (values: Values): string => String(values.name ?? '').trim()

/** The app object. It is the host of every definition, so their references read these members. */
export class ContactsApp {
  readonly formTitle = 'New contact'
  readonly isSaved = false
  readonly record: Values = BLANK
  /** The name that the current alert is about. */
  subject = 'this contact'
  onChange = (): void => {}
  readonly #contacts = new Map<number, Values>()
  readonly #deleted = new Map<number, Values>()
  #lastId = 0

  constructor(contacts: readonly Values[]) {
    for (const values of contacts) this.#contacts.set(++this.#lastId, values)
  }

  get contacts(): Contact[] {
    return [...this.#contacts].map(([id, values]) => ({ id, values })).sort((left, right) => left.id - right.id)
  }

  /** The host for one form. The app itself serves for adding. */
  hostFor(id: number | undefined): object {
    if (id === undefined) return this
    const record = { ...BLANK, ...this.#contacts.get(id), id }
    const isSaved = this.#contacts.has(id)
    return { formTitle: isSaved ? `Edit ${record.name}` : this.formTitle, isSaved, record }
  }

  save(id: number | undefined, typed: Values, agreed: boolean): Reply {
    // A field that the form does not show keeps its value.
    const values = { ...(id === undefined ? {} : this.#contacts.get(id)), ...typed }
    const subject = nameOf(values)
    const isTaken = this.contacts.some((other) => other.id !== id && nameOf(other.values) === subject)
    if (isTaken && !agreed) return { done: false, question: { alert: 'duplicate', subject } }
    this.#contacts.set(id ?? ++this.#lastId, values)
    this.onChange()
    return { done: true }
  }

  delete(id: number, agreed: boolean): Reply {
    const values = this.#contacts.get(id)
    if (!values) return { done: true }
    const subject = nameOf(values)
    if (!agreed) return { done: false, question: { alert: 'delete', subject, id } }
    this.#contacts.delete(id)
    this.#deleted.set(id, values)
    this.onChange()
    return { done: true, question: { alert: 'deleted', subject, id } }
  }

  /** Called on the delegate of an alert that is not modal. */
  alertAnswered({ alert, id }: Question, button: string): void {
    console.log(`The alert '${alert}' was answered with '${button}'`)
    if (id === undefined) return
    const deleted = this.#deleted.get(id)
    if (alert === 'delete' && button === 'agree') this.delete(id, true)
    else if (button === 'undo' && deleted) {
      this.#deleted.delete(id)
      this.#contacts.set(id, deleted)
      this.onChange()
    }
  }
}
