// Entry point: `jeson/forms/vue`. Importing it defines the elements, and gives Vue's templates their types.
import type { JesonAlertElement, JesonFormElement } from 'jeson/forms'
import type { HTMLAttributes, PublicProps } from 'vue'

type Values = Record<string, unknown>
type Form = JesonFormElement<Values>

// As methods, the handlers may declare a narrower type for the values.
interface FormProps extends Omit<HTMLAttributes, 'onChange'> {
  template?: Form['template']
  defaultValues?: object | undefined
  values?: object | undefined
  shouldSave?(values: Values): ReturnType<NonNullable<Form['shouldSave']>>
  onSave?(event: CustomEvent<Values>): void
  onChange?(event: CustomEvent<Values>): void
  onCancel?(event: Event): void
  onDelete?(event: Event): void
}

/** Vue's type checker reads an element's properties from `$props`. */
type Typed<Element, Props> = new () => Element & { $props: Props & PublicProps }

declare module 'vue' {
  interface GlobalComponents {
    'jeson-form': Typed<Form, FormProps>
    'jeson-alert': Typed<JesonAlertElement, HTMLAttributes & Partial<Pick<JesonAlertElement, 'definition'>>>
  }
}
