import { z } from 'zod'
import { ALERTS, type ContactsApp } from './app.js'
import type { Definitions } from './definitions.js'

const id = z.int().optional()
const agreed = z.boolean()
const question = z.object({ alert: z.enum(ALERTS), subject: z.string(), id })

function call<Input extends z.ZodType, Output>(input: Input, handle: (input: z.output<Input>) => Output) {
  return (body: z.input<Input>): Output => handle(input.parse(body))
}

/** What the page can ask of the app. */
export function createApi(app: ContactsApp, definitions: Definitions) {
  return {
    form: call(z.object({ id }), (body) => definitions.form(body.id)),
    // The delegate is a live object, so it stays on the server.
    alert: call(question, (body) => ({ ...definitions.alert(body), delegate: undefined })),
    save: call(z.object({ id, values: z.record(z.string(), z.string()), agreed }), (body) =>
      app.save(body.id, body.values, body.agreed),
    ),
    delete: call(z.object({ id: z.int(), agreed }), (body) => app.delete(body.id, body.agreed)),
    answer: call(z.object({ question, index: z.int() }), (body) => {
      const { delegate, cancelButtonTitle } = definitions.alert(body.question)
      const listener = delegate as Partial<ContactsApp> | undefined
      listener?.alertAnswered?.(body.question, body.index, cancelButtonTitle === null ? 0 : 1)
      return {}
    }),
  }
}

export type Api = ReturnType<typeof createApi>

/** What the server pushes, on connecting and after each change. */
export interface PageState {
  readonly contacts: readonly { readonly id: number; readonly name: string; readonly detail: string }[]
  readonly errors: readonly string[]
}

export function pageState(app: ContactsApp, definitions: Definitions): PageState {
  const contacts = app.contacts.map(({ id, values }) => ({
    id,
    name: values.Name ?? '',
    detail: values.Email || values.Phone || '',
  }))
  return { contacts, errors: definitions.errors() }
}
