import { type FormTemplate, ReturnKeyType } from 'jeson/schema'
import { element, uniqueId } from './element.js'
import { Field } from './field.js'

export interface FormActions {
  save(values: Record<string, string>): void
  cancel(): void
  delete(): void
}

/** Renders a form template, and renders it again in place when the template changes. */
export class Form {
  readonly element: HTMLFormElement
  private readonly heading = element('h2', { id: uniqueId() })
  private readonly rows = element('div', { className: 'fields' })
  private readonly buttons = {
    save: element('button', { type: 'submit', className: 'primary' }),
    cancel: element('button', { type: 'button' }),
    delete: element('button', { type: 'button', className: 'danger' }),
  }
  /** By name. A field that an update drops is kept, in case the next one brings it back. */
  private readonly known = new Map<string, Field>()
  private shown = new Map<string, Field>()
  private firstFocus: Field | undefined

  constructor(actions: FormActions) {
    const { buttons } = this
    const footer = element('div', { className: 'buttons' }, ...Object.values(buttons))
    this.element = element('form', { noValidate: true }, this.heading, this.rows, footer)
    this.element.setAttribute('aria-labelledby', this.heading.id)
    buttons.cancel.addEventListener('click', actions.cancel)
    buttons.delete.addEventListener('click', actions.delete)
    this.element.addEventListener('submit', (event) => {
      event.preventDefault()
      actions.save(Object.fromEntries([...this.shown].map(([name, { input }]) => [name, input.value])))
    })
    this.rows.addEventListener('keydown', (event) => this.onKey(event))
  }

  update(template: FormTemplate): void {
    const focused = this.element.contains(document.activeElement) ? (document.activeElement as HTMLElement) : undefined
    this.heading.textContent = template.title
    for (const name of ['save', 'cancel', 'delete'] as const) this.buttons[name].textContent = template.labels[name]
    this.buttons.delete.hidden = !template.allowDelete

    this.shown = new Map(template.fields.map((field) => [field.name, this.known.get(field.name) ?? new Field(field)]))
    for (const [name, field] of this.shown) this.known.set(name, field)
    const fields = [...this.shown.values()]
    const isInOrder =
      fields.length === this.rows.children.length && fields.every(({ row }, index) => this.rows.children[index] === row)
    if (!isInOrder) this.rows.replaceChildren(...fields.map(({ row }) => row))
    for (const [index, { textfield }] of template.fields.entries())
      fields[index]?.update(textfield, template.showLabels)
    this.firstFocus = fields[template.firstFocusRow]

    // Moving a row takes the focus from it. Its selection stays with the input.
    if (focused?.isConnected && !focused.hidden) focused.focus()
    else if (focused) this.focus()
  }

  focus(): void {
    this.firstFocus?.input.focus()
  }

  /** A return key that says Next or Continue moves on. Any other submits. */
  private onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return
    const fields = [...this.shown.values()]
    const index = fields.findIndex(({ input }) => input === event.target)
    const returnKey = fields[index]?.settings.returnKeyType
    const next = fields[index + 1]
    if (!next || (returnKey !== ReturnKeyType.Next && returnKey !== ReturnKeyType.Continue)) return
    event.preventDefault()
    next.input.focus()
  }
}
