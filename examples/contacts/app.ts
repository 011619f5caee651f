export type Values = Readonly<Record<string, string>>

export interface Contact {
  readonly id: number
  readonly values: Values
}

export const ALERTS = ['unnamed', 'duplicate', 'delete', 'deleted'] as const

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
}

/** The app object. It is the host of every definition, so their references read these members. */
export class ContactsApp {
  readonly formTitle = 'New contact'
  readonly isSaved = false
  readonly record: Values = {}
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
    const record = id === undefined ? undefined : this.#contacts.get(id)
    return record ? { formTitle: `Edit ${record.Name}`, isSaved: true, record } : this
  }

  save(id: number | undefined, typed: Values, agreed: boolean): Reply {
    // A field that the form no longer has keeps its value.
    const values = { ...(id === undefined ? {} : this.#contacts.get(id)), ...typed }
    const subject = values.Name?.trim() ?? ''
    if (subject === '') return { done: false, question: { alert: 'unnamed', subject } }
    const isTaken = this.contacts.some((other) => other.id !== id && other.values.Name?.trim() === subject)
    if (isTaken && !agreed) return { done: false, question: { alert: 'duplicate', subject } }
    this.#contacts.set(id ?? ++this.#lastId, values)
    this.onChange()
    return { done: true }
  }

  delete(id: number, agreed: boolean): Reply {
    const values = this.#contacts.get(id)
    if (!values) return { done: true }
    const subject = values.Name ?? ''
    if (!agreed) return { done: false, question: { alert: 'delete', subject, id } }
    this.#contacts.delete(id)
    this.#deleted.set(id, values)
    this.onChange()
    return { done: true, question: { alert: 'deleted', subject, id } }
  }

  /** Called on the delegate of an alert that is not modal. `firstOther` is the index of the first of its other buttons. */
  alertAnswered({ alert, id }: Question, index: number, firstOther: number): void {
    console.log(`The alert '${alert}' was answered with button ${index}`)
    if (index !== firstOther || id === undefined) return
    const deleted = this.#deleted.get(id)
    if (alert === 'delete') this.delete(id, true)
    else if (alert === 'deleted' && deleted) {
      this.#deleted.delete(id)
      this.#contacts.set(id, deleted)
      this.onChange()
    }
  }
}
