// Entry point: `jeson/forms/react`. Importing it defines the elements, and gives JSX their types.
import type { JesonAlertElement, JesonFormElement } from 'jeson/forms'
import type { Attributes, DetailedHTMLProps, HTMLAttributes, Ref } from 'react'

type Values = Record<string, unknown>
type Form = JesonFormElement<Values>
/** What a form has, whatever the type of its values. */
type AnyForm = HTMLElement & Pick<Form, 'template' | 'defaultValues' | 'save' | 'reset' | 'setMessages'>
type FormEvent<Detail> = CustomEvent<Detail> & { readonly currentTarget: Form }

/**
 * A handler that declares its own type for the values, which may be an interface. As a method it may narrow its argument.
 * Having two signatures, it leaves an argument with no annotation to the type beside it.
 */
type Narrowing<Argument, Result> = {
  handle(argument: Argument): Result
  handle<_>(argument: Argument): Result
}['handle']
type Answer = ReturnType<NonNullable<Form['shouldSave']>>
type ValuesListener = ((event: FormEvent<Values>) => void) | Narrowing<CustomEvent<object>, void>

interface FormProps extends Omit<HTMLAttributes<HTMLElement>, 'onChange'> {
  name?: string | undefined
  disabled?: boolean | undefined
  template?: Form['template']
  defaultValues?: object | undefined
  values?: object | undefined
  shouldSave?: Form['shouldSave'] | Narrowing<object, Answer>
  onsave?: ValuesListener | undefined
  onchange?: ValuesListener | undefined
  oncancel?(event: FormEvent<null>): void
  ondelete?(event: FormEvent<null>): void
}

type AlertProps = HTMLAttributes<HTMLElement> & Partial<Pick<JesonAlertElement, 'definition'>>

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'jeson-form': FormProps & Attributes & { ref?: Ref<AnyForm> | undefined }
      'jeson-alert': DetailedHTMLProps<AlertProps, JesonAlertElement>
    }
  }
}
