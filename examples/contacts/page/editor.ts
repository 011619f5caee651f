// One contact's form. Each contact gets a new one, so a late answer from the server cannot land on another's.
import { nameOf, type Question } from '../app.js'
import type { Values } from '../store.js'
import { ask, notify } from './alerts.js'
import { call } from './call.js'
import { element } from './element.js'
import { attempt } from './messages.js'

/** A number or a date that is half typed is NaN, which JSON would take for an empty one. */
const asText = (value: unknown): string => JSON.stringify(value, (_, each) => (Number.isNaN(each) ? 'NaN' : each))
const isSame = (one: unknown, other: unknown): boolean => asText(one) === asText(other)

export class Editor {
  readonly id: string
  readonly form = element('jeson-form')
  isDeleted = false
  #loads = 0

  /** `onDone` is called after a save or a deletion, unless the user has typed on while the server answered. */
  constructor(id: string, onDone: () => void) {
    this.id = id
    const { form } = this
    form.shouldSave = (values) => this.#save(values).catch((error) => `This was not saved. ${error.message}`)
    form.addEventListener('save', ({ detail }) => isSame(detail, form.values) && onDone())
    form.addEventListener('delete', () => attempt(() => this.#delete(onDone)))
  }

  /** The values that differ from those that an untouched form would have. */
  get edits(): Values {
    const { template, defaultValues, values } = this.form
    const untouched = element('jeson-form', { template, defaultValues }).values
    return Object.fromEntries(Object.entries(values).filter(([name, value]) => !isSame(value, untouched[name])))
  }

  /** Fetches the form and the contact as they are now. */
  async load(): Promise<void> {
    const turn = ++this.#loads
    const { template, contact } = await call('form', { id: this.id })
    // An answer that is overtaken must not land on the newer one.
    if (turn < this.#loads && this.form.template) return
    const { form } = this
    form.template = template
    const { edits } = this
    form.defaultValues = contact?.values
    // A save in another tab changes the defaults, which resets the form.
    const { values } = form
    if (Object.keys(edits).some((name) => name in values && !isSame(edits[name], values[name]))) form.values = edits
    this.isDeleted = contact?.isDeleted === true
  }

  async #save(values: Values) {
    const send = (agreed: boolean) => call('save', { id: this.id, values, agreed })
    const { issues, question } = await send(false)
    if (!question) return issues ?? true
    return (await this.#agrees(question)) && ((await send(true)).issues ?? true)
  }

  async #delete(onDone: () => void): Promise<void> {
    const { id, form } = this
    const about = { id, subject: nameOf({ ...form.defaultValues }) }
    if (!(await this.#agrees({ alert: 'delete', ...about }))) return
    const { values } = form
    await call('delete', { id })
    this.isDeleted = true
    if (isSame(values, form.values)) onDone()
    const notice: Question = { alert: 'deleted', ...about }
    await notify(notice, await call('alert', notice))
  }

  async #agrees(question: Question): Promise<boolean> {
    const definition = await call('alert', question)
    // The user may have left this form by now.
    return this.form.isConnected && (await ask(question, definition)) === 'agree'
  }
}
