// `<jeson-form>`: renders a form template, and renders it again in place when the template changes.

import { problemsIn, type SaveProblem } from './answers.js'
import { BaseElement, hasFocus, onPress, part, setAttributes, setText, shadowOf, takeOverProperties } from './dom.js'
import type { AnyField } from './field-group.js'
import { FieldList } from './field-list.js'
import { toFieldValue } from './fields/field-types.js'
import type { JesonFormElement, Messages } from './form-types.js'
import { focusOneOf, onEnter } from './keyboard.js'
import { OuterForm, submitByDefault } from './outer-form.js'
import { isStoredAs, toJson } from './rules/rows.js'
import { checkTemplate, isSameValue, startValue, type Values } from './rules/values.js'
import type { FormTemplate } from './schema/form-template.js'
import { FORM_STYLES } from './styles.js'

type ShouldSave = JesonFormElement<Values>['shouldSave']

/** A save that waits for `shouldSave`. */
interface PendingSave {
  readonly values: Values
  readonly result: Promise<boolean>
  isCalledOff: boolean
}

export class JesonForm extends BaseElement {
  // With a static field, the build would turn every private member into a `WeakMap`.
  static get formAssociated(): boolean {
    return true
  }

  static get observedAttributes(): string[] {
    return ['name']
  }

  readonly #title = part('h2', 'title', { id: 'title' })
  readonly #list = new FieldList({ edited: () => this.#onEdit(), childChanged: () => this.#render() })
  readonly #buttons = {
    save: part('button', 'button primary save', { type: 'submit' }),
    cancel: part('button', 'button cancel', { type: 'button' }),
    delete: part('button', 'button delete', { type: 'button' }),
  }
  readonly #outer = new OuterForm(this, this.#list)
  readonly #buttonRow = part('div', 'buttons', {}, ...Object.values(this.#buttons))
  /** It is there to disable all the controls at once. */
  readonly #fieldset = part('fieldset', '', { role: 'none' })
  readonly #form = part('form', 'form', { novalidate: '', hidden: '', 'aria-labelledby': 'title' })
  #template: FormTemplate | undefined
  /** The last template that was shown. */
  #shown: FormTemplate | undefined
  #given: Values | undefined
  /** `values` was set along with the template or the defaults that come next, and so is for their record. */
  #isGivenFresh = false
  readonly #handedOut = new WeakSet<object>()
  #defaults: Values | undefined
  #shouldSave: ShouldSave
  #pending: PendingSave | undefined
  #lastSaved: Values | undefined
  #hasBeenShown = false
  #isEdited = false
  /** What the browser kept of an earlier visit. It waits for the template. */
  #restored: { readonly key?: string; readonly entries: [string, unknown][] } | undefined

  constructor() {
    super()
    const { rows, message } = this.#list
    this.#fieldset.append(this.#title, rows, message, this.#buttonRow)
    this.#form.append(this.#fieldset)
    shadowOf(this, FORM_STYLES).append(this.#form)
    for (const type of ['cancel', 'delete'] as const) {
      onPress(this.#buttons[type], () => {
        if (this.#pending) this.#pending.isCalledOff = true
        this.#fire(type)
      })
    }
    onPress(this.#buttons.save)
    this.#form.addEventListener('submit', (event) => {
      event.preventDefault()
      this.#submit()
    })
    this.#form.addEventListener('keydown', (event) => {
      if (event.key === 'Enter') onEnter(event, this.#list.allShown, () => this.#submit())
    })
    // A child's own `change` passes through the form, whose listeners expect the values in it.
    rows.addEventListener('change', (event) => 'detail' in event || Object.assign(event, { detail: this.values }))
    takeOverProperties(this, ['template', 'defaultValues', 'values', 'shouldSave', 'name', 'disabled'])
  }

  connectedCallback(): void {
    this.#render()
  }

  attributeChangedCallback(): void {
    this.#render()
  }

  formAssociatedCallback(): void {
    this.#render()
  }

  formDisabledCallback(): void {
    this.#render()
  }

  formResetCallback(): void {
    if (this.#outer.form) this.reset()
  }

  formStateRestoreCallback(state: string, reason: string): void {
    if (reason === 'restore') this.#restored = JSON.parse(state)
    this.#render()
  }

  get name(): string {
    return this.getAttribute('name') ?? ''
  }

  set name(name: string) {
    setAttributes(this, { name: name || undefined })
  }

  get disabled(): boolean {
    return this.hasAttribute('disabled')
  }

  set disabled(isDisabled: boolean) {
    this.toggleAttribute('disabled', !!isDisabled)
  }

  get form(): HTMLFormElement | null {
    return this.#outer.form ?? null
  }

  get validity(): ValidityState | undefined {
    return this.#outer.internals?.validity
  }

  get validationMessage(): string | undefined {
    return this.#outer.internals?.validationMessage
  }

  get willValidate(): boolean | undefined {
    return this.#outer.internals?.willValidate
  }

  checkValidity(): boolean | undefined {
    return this.#outer.internals?.checkValidity()
  }

  reportValidity(): boolean | undefined {
    return this.#outer.internals?.reportValidity()
  }

  get template(): FormTemplate | undefined {
    return this.#template
  }

  set template(template: FormTemplate | undefined) {
    if (template) checkTemplate(template, 'template')
    this.#template = template
    if (template && this.#shown && template.key !== this.#shown.key) this.#startAfresh()
    else if (template && template.key === undefined && this.#isForAnotherRecord(template)) this.#callOff()
    this.#render()
    if (template) this.#settleGiven()
  }

  get values(): Values {
    const { values } = this.#list
    this.#handedOut.add(values)
    return values
  }

  set values(values: Values | undefined) {
    const before = Object.entries(this.#given ?? {})
    const given = { ...(this.#isEchoOfTyping(values) ? this.#list.values : values) }
    this.#isGivenFresh = !this.#handedOut.has(values as object)
    if (this.#template) this.#settleGiven()
    const { known, shown, message } = this.#list
    const differs = ({ settings, value }: AnyField): boolean =>
      !isSameValue(value, startValue(settings, given, this.#defaults))
    const isShownAlready = !shown.some(differs)
    // What the app read and wrote back had no hidden field in it.
    const isKept = (name: string): boolean =>
      isShownAlready && known.has(name) && !Object.hasOwn(given, name) && !shown.includes(known.get(name) as AnyField)
    this.#given = { ...Object.fromEntries(before.filter(([name]) => isKept(name))), ...given }
    for (const [name, field] of known) if (!isKept(name)) field.release()
    this.#list.setAside.clear()
    if (!isShownAlready) {
      this.#callOff()
      setText(message, '')
    }
    this.#render()
  }

  get defaultValues(): Values | undefined {
    return this.#defaults
  }

  set defaultValues(values: Values | undefined) {
    const defaults = values ? { ...values } : undefined
    if (isSameValue(defaults, this.#defaults)) return
    const before = this.#defaults
    this.#defaults = defaults
    const saved = this.#pending?.values ?? this.#lastSaved
    const isAsSaved = ({ settings }: AnyField): boolean =>
      !Object.hasOwn(saved as Values, settings.name) ||
      isStoredAs(settings, saved?.[settings.name], startValue(settings, defaults))
    const isField = (name: string): boolean => this.#list.known.has(name)
    const hasSameRest = Object.keys({ ...before, ...defaults }).every(
      (name) => isField(name) || isSameValue(before?.[name], defaults?.[name]),
    )
    // The app may hand back what it has just saved, while the user types on. But a key such as `id` may say otherwise.
    if (!saved || !this.#list.fields.every(isAsSaved)) this.#startAfresh()
    else if (!hasSameRest && this.#shown?.key === undefined) this.#forgetEntries()
    this.#render()
  }

  // An accessor, because frameworks pass a property only if the element has it, and an attribute otherwise.
  get shouldSave(): ShouldSave {
    return this.#shouldSave
  }

  set shouldSave(ask: ShouldSave) {
    this.#shouldSave = ask
  }

  /** Moves the focus to the template's `firstFocusRow`, or to the nearest field that can take it. */
  override focus(options?: FocusOptions): void {
    const { fields } = this.#list
    focusOneOf([...fields.slice(this.#template?.firstFocusRow), ...fields], options)
  }

  reset(): void {
    this.#isGivenFresh = false
    this.#startAfresh()
    this.#render()
  }

  setMessages(messages: Messages | undefined): void {
    this.#list.showSaveProblems(messages ? problemsIn(messages) : [])
  }

  async save(): Promise<boolean> {
    if (this.#pending) return this.#pending.result
    if (!this.#template) return false
    this.#list.refresh()
    this.setMessages(undefined)
    const invalid = this.#list.showProblems()
    invalid?.control.focus()
    if (invalid) return false
    const { values } = this
    for (const list of this.#list.lists) list.markSent()
    if (!this.#shouldSave && !this.matches('[should-save], [shouldsave]')) return this.#conclude(values, [])

    let settle = (_: boolean): void => {}
    const result = new Promise<boolean>((resolve) => {
      settle = resolve
    })
    const pending = { values, result, isCalledOff: false }
    this.#setPending(pending)
    const { byPath } = this.#list
    const saveProblems = await this.#ask(byPath)
    if (this.#pending === pending) this.#setPending(undefined)
    settle(!pending.isCalledOff && this.#conclude(values, saveProblems, byPath))
    return result
  }

  /** JSON makes `null` of a half-typed number or date. Taking that back would wipe the minus of `-5`. */
  #isEchoOfTyping(values: Values | undefined): boolean {
    const isHalfTyped = this.#list.allShown.some((field) => hasFocus(field.row) && Number.isNaN(field.value))
    return isHalfTyped && isSameValue(values, JSON.parse(toJson(this.#list.values) ?? '0'))
  }

  #submit(): void {
    const { form } = this.#outer
    // A child's last entry may not have been heard yet.
    this.#tellOuterForm()
    if (form) submitByDefault(form)
    else void this.save()
  }

  #tellOuterForm(): void {
    this.#outer.update(this.#template, this.#isEdited)
  }

  #restore({ key }: FormTemplate): void {
    const restored = this.#restored
    this.#restored = undefined
    if (!restored || restored.key !== key || this.#isEdited) return
    this.values = { ...this.#given, ...Object.fromEntries(restored.entries) }
    this.#onEdit()
  }

  async #ask(byPath: Map<string, AnyField>): Promise<SaveProblem[]> {
    try {
      if (!this.#shouldSave)
        throw new TypeError("shouldSave was given as an attribute. Import 'jeson/forms' before the form is rendered.")
      return problemsIn(await this.#shouldSave(this.values), byPath)
    } catch (error) {
      // Its message is for the developer, so it goes where the page's other errors do.
      void Promise.reject(error)
      return problemsIn(false)
    }
  }

  #conclude(values: Values, saveProblems: readonly SaveProblem[], byPath?: Map<string, AnyField>): boolean {
    this.#list.showSaveProblems(saveProblems, byPath)?.control.focus()
    if (saveProblems.length > 0) return false
    this.#lastSaved = { ...values }
    for (const [name, field] of this.#list.known)
      if (!Object.hasOwn(values, name) || isSameValue(values[name], field.value)) field.markSaved()
    this.#fire('save', values)
    return true
  }

  #setPending(pending: PendingSave | undefined): void {
    this.#pending = pending
    this.#form.ariaBusy = pending ? 'true' : null
  }

  /** The form has moved on to another record, on which a late answer must not land. */
  #callOff(): void {
    if (this.#pending) this.#pending.isCalledOff = true
    this.#setPending(undefined)
  }

  /** With no key to go by: whether a template brings values that are neither the old ones nor those being saved. */
  #isForAnotherRecord({ fields }: FormTemplate): boolean {
    return fields.some((settings) => {
      const field = this.#list.known.get(settings.name)
      const value = startValue(settings, this.#given, this.#defaults)
      const known = [field?.given ?? toFieldValue(settings, null), this.#pending?.values[settings.name]]
      return field && !settings.readOnly && !known.some((each) => isStoredAs(settings, each, value))
    })
  }

  #startAfresh(): void {
    this.#lastSaved = undefined
    this.#callOff()
    this.#forgetEntries()
  }

  #forgetEntries(): void {
    this.#isEdited = false
    if (!this.#isGivenFresh && this.#shown) this.#given = undefined
    for (const field of this.#list.known.values()) field.reset()
    this.#list.setAside.clear()
    setText(this.#list.message, '')
  }

  #settleGiven(): void {
    queueMicrotask(() => {
      if (this.#template) this.#isGivenFresh = false
    })
  }

  #render(): void {
    const template = this.#template
    this.#form.hidden = !template
    if (!template) {
      this.#tellOuterForm()
      return
    }
    this.#shown = template
    const hadFocus = hasFocus(this.#form)
    const focusedField = this.#list.fields.find(({ row }) => hasFocus(row))
    setText(this.#title, template.title)
    for (const name of ['save', 'cancel', 'delete'] as const) setText(this.#buttons[name], template.labels[name])
    this.#buttons.cancel.hidden = template.allowCancel === false
    this.#buttons.delete.hidden = !template.allowDelete
    this.#list.render(template, this.#given, this.#defaults)
    for (const list of this.#list.lists) list.takeStored(startValue(list.settings, this.#defaults))
    this.#list.refresh()
    const { form } = this.#outer
    this.#buttonRow.hidden = !!form
    this.#fieldset.disabled = !!form && this.matches(':disabled')
    if (this.#fieldset.disabled) for (const slot of this.#form.querySelectorAll('slot')) slot.inert = true
    this.#tellOuterForm()

    const isFocusLost = !hasFocus(this.#form) || this.shadowRoot?.activeElement?.closest('[hidden], :disabled')
    if (hadFocus && isFocusLost && !focusOneOf(focusedField ? [focusedField] : [])) this.focus()
    // A form that appears takes the focus only if nothing else has it, and it is no part of another.
    if (!form && this.isConnected && !this.#hasBeenShown && document.activeElement === document.body)
      this.focus({ preventScroll: true })
    this.#hasBeenShown ||= this.isConnected
    // The app may go on to set `defaultValues`, which would start afresh.
    if (this.#restored) queueMicrotask(() => this.#restore(this.#shown ?? template))
  }

  #onEdit(): void {
    this.#isEdited = true
    this.#list.refresh()
    this.#tellOuterForm()
    this.#fire('change', this.values)
  }

  #fire(type: string, detail?: Values): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }))
  }
}

// Vue passes `:should-save` as a property only if the element has one that is spelt so.
for (const [alias, name] of Object.entries({ 'should-save': 'shouldSave', 'default-values': 'defaultValues' }))
  Object.defineProperty(
    JesonForm.prototype,
    alias,
    Object.getOwnPropertyDescriptor(JesonForm.prototype, name) as PropertyDescriptor,
  )
