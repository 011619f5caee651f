// Entry point: `jeson/forms/react`. Importing it defines the elements, and gives JSX their types.
import type { JesonAlertElement, JesonFormElement } from 'jeson/forms'
import type { Attributes, DetailedHTMLProps, HTMLAttributes, Ref } from 'react'

type Values = Record<string, unknown>
type Form = JesonFormElement<Values>
/** What a form has, whatever the type of its values. */
type AnyForm = HTMLElement & Pick<Form, 'template' | 'defaultValues' | 'save' | 'reset' | 'setMessages'>
type FormEvent<Detail> = CustomEvent<Detail> & { readonly currentTarget: Form }

// As methods, the handlers may declare a narrower type for the values.
interface FormProps extends Omit<HTMLAttributes<HTMLElement>, 'onChange'> {
  template?: Form['template']
  defaultValues?: object | undefined
  values?: object | undefined
  shouldSave?(values: Values): ReturnType<NonNullable<Form['shouldSave']>>
  onsave?(event: FormEvent<Values>): void
  onchange?(event: FormEvent<Values>): void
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
