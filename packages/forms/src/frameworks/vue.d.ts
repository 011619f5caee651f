// Entry point: `jeson/forms/vue`. Importing it defines the elements, and gives Vue's templates their types.
import type { JesonAlertElement, JesonFormElement } from 'jeson/forms'
import type { HTMLAttributes, PublicProps } from 'vue'

type Values = Record<string, unknown>
type Form = JesonFormElement<Values>

/**
 * A handler that declares its own type for the values, which may be an interface. As a method it may narrow its argument.
 * Having two signatures, it leaves an argument with no annotation to the type beside it.
 */
type Narrowing<Argument, Result> = {
  handle(argument: Argument): Result
  handle<_>(argument: Argument): Result
}['handle']
type Answer = ReturnType<NonNullable<Form['shouldSave']>>
type ValuesListener = ((event: CustomEvent<Values>) => void) | Narrowing<CustomEvent<object>, void>

interface FormProps extends Omit<HTMLAttributes, 'onChange'> {
  name?: string | undefined
  disabled?: boolean | undefined
  template?: Form['template']
  defaultValues?: object | undefined
  values?: object | undefined
  shouldSave?: Form['shouldSave'] | Narrowing<object, Answer>
  onSave?: ValuesListener | undefined
  onChange?: ValuesListener | undefined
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
