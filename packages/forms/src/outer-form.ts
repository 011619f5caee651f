// What makes `<jeson-form>` a control of an outer `<form>`, once it has a name.

import { hasFocus } from './dom.js'
import type { FieldList } from './field-list.js'
import type { Problem } from './rules/messages.js'
import { toJson } from './rules/rows.js'
import type { FormField } from './schema/form-field.js'
import type { FormTemplate } from './schema/form-template.js'

const FLAGS: Partial<Record<Problem, keyof ValidityStateFlags>> = {
  required: 'valueMissing',
  min: 'rangeUnderflow',
  max: 'rangeOverflow',
  step: 'stepMismatch',
  minLength: 'tooShort',
  maxLength: 'tooLong',
  pattern: 'patternMismatch',
  number: 'badInput',
  date: 'badInput',
}

/** A browser writes the state to disk, so it gets no password. A Custom value may not survive JSON. */
const isRestorable = ({ textfield, readOnly, type, fields }: FormField): boolean =>
  !textfield.secureTextEntry &&
  !readOnly &&
  type !== 'Custom' &&
  !fields?.some((each) => each.textfield.secureTextEntry)

export class OuterForm {
  /** Test environments lack this, or most of it. */
  readonly internals: ElementInternals | undefined
  #anchor: HTMLElement | undefined

  constructor(
    readonly host: HTMLElement,
    readonly list: FieldList,
  ) {
    this.internals = host.attachInternals?.()
    // `checkValidity()` fires this too, and must show nothing. Only a report goes on to move the focus.
    host.addEventListener('invalid', () =>
      setTimeout(() => this.#anchor && hasFocus(this.#anchor) && list.showProblems()),
    )
  }

  /** The form that the element has joined. */
  get form(): HTMLFormElement | undefined {
    return (this.host.getAttribute('name') && this.internals?.form) || undefined
  }

  /** Tells the browser the value and the validity, and the entries to restore if the user comes back to the page. */
  update(template: FormTemplate | undefined, isEdited: boolean): void {
    const { internals, list } = this
    const values = this.form && template && list.values
    const [field, problem] = (values && list.problems()[0]) ?? []
    const input = field?.control.input
    this.#anchor = input?.querySelector('input') ?? input
    const flags = problem ? { [FLAGS[problem.kind] ?? 'customError']: true } : {}
    internals?.setValidity?.(flags, problem?.text, this.#anchor)
    const isKept = ([name]: [string, unknown]): boolean => isRestorable(list.known.get(name)?.settings as FormField)
    const state = values && isEdited ? { key: template.key, entries: Object.entries(values).filter(isKept) } : undefined
    internals?.setFormValue?.(toJson(values) ?? null, toJson(state) ?? null)
  }
}

/** As Enter does in a native control: through the form's default button, if it has one. */
export function submitByDefault(form: HTMLFormElement): void {
  // A control that is named `elements` would hide that property of the form.
  const controls = (form.getRootNode() as ParentNode).querySelectorAll<HTMLButtonElement>('button, input')
  const button = [...controls].find((each) => each.form === form && /submit|image/.test(each.type))
  if (button) button.click()
  else form.requestSubmit()
}
