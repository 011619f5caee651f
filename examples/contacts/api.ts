import { valuesSchema } from 'jeson/forms'
import { z } from 'zod'
import { ALERTS, type ContactsApp, nameOf, type Reply } from './app.js'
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
    save: call(z.object({ id, values: z.unknown(), agreed }), (body): Reply => {
      // The page has checked the same rules, but a request need not come from the page.
      const checked = valuesSchema(definitions.form(body.id))['~standard'].validate(body.values)
      return checked.issues ? { done: false, issues: checked.issues } : app.save(body.id, checked.value, body.agreed)
    }),
    delete: call(z.object({ id: z.int(), agreed }), (body) => app.delete(body.id, body.agreed)),
    answer: call(z.object({ question, button: z.string() }), (body) => {
      const { delegate } = definitions.alert(body.question)
      const listener = delegate as Partial<ContactsApp> | undefined
      listener?.alertAnswered?.(body.question, body.button)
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
    name: nameOf(values),
    detail: String(values.email || values.team || ''),
  }))
  return { contacts, errors: definitions.errors() }
}
