// `<jeson-form>`: renders a form template, and renders it again in place when the template changes.
import { type FormTemplate, ReturnKeyType } from '@jeson/schema'
import { BaseElement, part, setText, shadowOf, takeOverProperties } from './dom.js'
import { Field } from './field.js'
import { FORM_STYLES } from './styles.js'

type Values = Record<string, string>

/** Whether to save, or else messages by field name. */
type SaveAnswer = boolean | Readonly<Record<string, string | undefined>>

interface FormEvents extends HTMLElementEventMap {
  save: CustomEvent<Values>
  delete: Event
}

/** The type of `<jeson-form>`. It fires `save`, whose `detail` is the values by field name, `cancel` and `delete`. */
export interface JesonFormElement extends HTMLElement {
  /** A new one keeps the focus, the selection and what was typed. */
  template: FormTemplate | undefined
  /** The text of each field by name. Setting it replaces what was typed, and a field that it lacks gets the template's text. */
  get values(): Values
  set values(values: Readonly<Record<string, unknown>> | undefined)
  /** Asked before each save. No second save starts until it has answered. */
  shouldSave: ((values: Values) => SaveAnswer | Promise<SaveAnswer>) | undefined
  addEventListener<Type extends keyof FormEvents>(
    type: Type,
    listener: (this: JesonFormElement, event: FormEvents[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void
  addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void
}

export class JesonForm extends BaseElement {
  readonly #title = part('h2', 'title', { id: 'title' })
  readonly #rows = part('div', 'fields')
  readonly #message = part('p', 'message', { role: 'alert', hidden: '' })
  readonly #buttons = {
    save: part('button', 'button primary save', { type: 'submit' }),
    cancel: part('button', 'button cancel', { type: 'button' }),
    delete: part('button', 'button delete', { type: 'button' }),
  }
  readonly #form = part('form', 'form', { novalidate: '', hidden: '', 'aria-labelledby': 'title' })
  /** By name. A field that a template drops is kept, in case the next one brings it back. */
  readonly #known = new Map<string, Field>()
  #fields: readonly Field[] = []
  #template: FormTemplate | undefined
  #given: Readonly<Record<string, unknown>> = {}
  #shouldSave: JesonFormElement['shouldSave']
  /** The save that waits for `shouldSave`. A cancel or a delete meanwhile calls it off. */
  #pending: { isCalledOff: boolean } | undefined
  #hasBeenShown = false

  constructor() {
    super()
    this.#form.append(
      this.#title,
      this.#rows,
      this.#message,
      part('div', 'buttons', {}, ...Object.values(this.#buttons)),
    )
    shadowOf(this, FORM_STYLES).append(this.#form)
    for (const type of ['cancel', 'delete'] as const) {
      this.#buttons[type].addEventListener('click', () => {
        if (this.#pending) this.#pending.isCalledOff = true
        this.#fire(type)
      })
    }
    this.#form.addEventListener('submit', (event) => {
      event.preventDefault()
      void this.#save()
    })
    this.#rows.addEventListener('keydown', (event) => this.#onKey(event))
    takeOverProperties(this, ['template', 'values', 'shouldSave'])
  }

  connectedCallback(): void {
    this.#render()
  }

  get template(): FormTemplate | undefined {
    return this.#template
  }

  set template(template: FormTemplate | undefined) {
    if (template && !(Array.isArray(template.fields) && template.labels)) {
      throw new TypeError('template takes a config that was loaded with the schema formTemplate.')
    }
    this.#template = template
    this.#render()
  }

  get values(): Values {
    return Object.fromEntries(this.#fields.map(({ name, input }) => [name, input.value]))
  }

  set values(values: Readonly<Record<string, unknown>> | undefined) {
    this.#given = { ...values }
    for (const field of this.#known.values()) field.reset()
    setText(this.#message, '')
    this.#render()
  }

  // An accessor, because frameworks pass a property only if the element has it, and an attribute otherwise.
  get shouldSave(): JesonFormElement['shouldSave'] {
    return this.#shouldSave
  }

  set shouldSave(ask: JesonFormElement['shouldSave']) {
    this.#shouldSave = ask
  }

  /** Moves the focus to the template's `firstFocusRow`. */
  override focus(options?: FocusOptions): void {
    this.#fields[this.#template?.firstFocusRow ?? 0]?.input.focus(options)
  }

  #render(): void {
    const template = this.#template
    this.#form.hidden = !template
    if (!template) return
    const focused = this.shadowRoot?.activeElement as HTMLElement | null
    setText(this.#title, template.title)
    for (const name of ['save', 'cancel', 'delete'] as const) this.#buttons[name].textContent = template.labels[name]
    this.#buttons.delete.hidden = !template.allowDelete

    this.#fields = template.fields.map(({ name, textfield }) => {
      const field = this.#known.get(name) ?? new Field(name, textfield, `field-${this.#known.size}`)
      this.#known.set(name, field)
      return field
    })
    this.#arrange(focused)
    for (const [index, { name, textfield }] of template.fields.entries()) {
      const text = Object.hasOwn(this.#given, name) ? `${this.#given[name] ?? ''}` : textfield.text
      this.#fields[index]?.update(textfield, { text, showLabel: template.showLabels })
    }

    if (focused && (!focused.isConnected || focused.hidden)) this.focus()
    // A form that appears takes the focus only if nothing else has it.
    if (this.isConnected && !this.#hasBeenShown && document.activeElement === document.body)
      this.focus({ preventScroll: true })
    this.#hasBeenShown ||= this.isConnected
  }

  /** Puts the rows in order around the one with the focus. Moving that one would end a composition, and lose an email's caret. */
  #arrange(focused: Element | null): void {
    const rows = this.#fields.map(({ row }) => row)
    if (rows.length === this.#rows.children.length && rows.every((row, index) => this.#rows.children[index] === row))
      return
    const fixed = rows.find((row) => row.contains(focused))
    for (const row of [...this.#rows.children]) if (row !== fixed) row.remove()
    const index = fixed ? rows.indexOf(fixed) : -1
    fixed?.before(...rows.slice(0, index))
    this.#rows.append(...rows.slice(index + 1))
  }

  async #save(): Promise<void> {
    if (this.#pending) return
    const { values } = this
    const pending = { isCalledOff: false }
    let answer: SaveAnswer = true
    try {
      this.#pending = pending
      this.#form.setAttribute('aria-busy', 'true')
      if (this.#shouldSave) answer = await this.#shouldSave({ ...values })
    } finally {
      this.#pending = undefined
      this.#form.removeAttribute('aria-busy')
    }
    if (pending.isCalledOff) return
    const hasMessages = this.#showMessages(typeof answer === 'object' ? { ...answer } : {})
    if (answer && !hasMessages) this.#fire('save', values)
  }

  #showMessages(byName: Readonly<Record<string, string | undefined>>): boolean {
    const messages = new Map(Object.entries(byName).filter(([, text]) => text))
    for (const field of this.#known.values()) field.showMessage(messages.get(field.name) ?? '')
    // A message for a field that this template lacks must still be seen.
    const unplaced = [...messages].filter(([name]) => !this.#fields.some((field) => field.name === name))
    setText(this.#message, unplaced.map(([, text]) => text).join(' '))
    this.#fields.find(({ name }) => messages.has(name))?.input.focus()
    return messages.size > 0
  }

  #fire(type: string, detail?: Values): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }))
  }

  /** A return key that says Next or Continue moves on. Any other saves. */
  #onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return
    const index = this.#fields.findIndex(({ input }) => input === event.target)
    const returnKey = this.#fields[index]?.settings.returnKeyType
    const next = this.#fields[index + 1]
    if (!next || (returnKey !== ReturnKeyType.Next && returnKey !== ReturnKeyType.Continue)) return
    event.preventDefault()
    next.input.focus()
  }
}
