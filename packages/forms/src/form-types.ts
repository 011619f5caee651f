// The public type of `<jeson-form>`.
import type { FormTemplate } from './schema/form-template.js'

// A server that imports `valuesSchema` may have no DOM types. In a page, these merge with the real ones.
declare global {
  interface HTMLElement {}
  interface HTMLFormElement {}
  interface ValidityState {}
  interface HTMLElementEventMap {}
  interface AddEventListenerOptions {}
}

type Message = string | readonly string[] | null | undefined

/** An issue of a Standard Schema, such as `valuesSchema` or Zod gives. */
interface Issue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** Messages by field name or by a path such as `phones.1.digits`, a validator's issues, or one message for the whole form. */
export type Messages = Readonly<Record<string, Message>> | readonly Issue[] | string | Error

/** Whether to save, or else what is wrong. */
export type SaveAnswer = boolean | Messages

interface FormEvents<Values> extends Omit<HTMLElementEventMap, 'change'> {
  save: CustomEvent<Values>
  change: CustomEvent<Values>
  delete: Event
}

/**
 * The type of `<jeson-form>`. It fires `save` and `change`, whose `detail` is the values by field name, `cancel` and
 * `delete`. Give `Values` for a form that holds more than text.
 */
export interface JesonFormElement<Values = Record<string, string>> extends HTMLElement {
  /** A new one keeps the focus, the selection and what was entered, unless it has another `key`. */
  template: FormTemplate | undefined
  /**
   * Those of the fields that are shown. Setting it replaces what was entered, and a field that it lacks gets its default.
   * The values can be written back on each `change`, even through JSON.
   */
  get values(): Values
  set values(values: Readonly<Record<string, unknown>> | Partial<Values> | undefined)
  /**
   * What the fields start with, over the template's values. An equal object changes nothing, and another starts afresh.
   * The record with the values that were just saved does not start afresh, even if its rows have gained ids.
   */
  defaultValues: object | undefined
  /**
   * Asked before each save that passes the template's rules. No second save starts until it has answered. A throw
   * refuses the save, and also reaches the page as an unhandled rejection.
   */
  shouldSave: ((values: Values) => SaveAnswer | Promise<SaveAnswer>) | undefined
  /**
   * With a name, the element is a control of the `<form>` around it, and submits its values as JSON. If the browser
   * restores that form, entries come back under the same `key`, but not passwords, lists that have one, or Custom values.
   */
  name: string
  /** This and the members up to `reportValidity` are a native control's. They apply while there is a `form`. */
  disabled: boolean
  readonly form: HTMLFormElement | null
  readonly validity: ValidityState
  readonly validationMessage: string
  readonly willValidate: boolean
  checkValidity(): boolean
  reportValidity(): boolean
  /** Does what the Save button does, and resolves to whether `save` was fired. */
  save(): Promise<boolean>
  /** Forgets what was entered, and all messages. */
  reset(): void
  /** Shows these in place of the app's earlier messages, and leaves the focus where it is. */
  setMessages(messages: Messages | undefined): void
  addEventListener<Type extends keyof FormEvents<Values>>(
    type: Type,
    listener: (this: JesonFormElement<Values>, event: FormEvents<Values>[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void
  addEventListener(
    type: string,
    listener: NonNullable<Parameters<EventTarget['addEventListener']>[1]>,
    options?: boolean | AddEventListenerOptions,
  ): void
}
