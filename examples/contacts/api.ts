// What the page can ask of the app.
import { valuesSchema } from 'jeson/forms'
import { z } from 'zod'
import { ALERTS, type ContactsApp, nameOf, type Question } from './app.js'
import type { Definitions } from './definitions.js'

const id = z.string().min(1)
const question = z.object({ alert: z.enum(ALERTS), id, subject: z.string() })

function call<Input extends z.ZodType, Output>(input: Input, handle: (input: z.output<Input>) => Output) {
  return (body: z.input<Input>): Output => handle(input.parse(body))
}

export function createApi(app: ContactsApp, definitions: Definitions) {
  // The delegate is a live object, so it stays on the server.
  const alert = (asked: Question) => ({ ...definitions.alert(asked), delegate: undefined })

  return {
    state: call(z.object({}), () => ({
      contacts: app.contacts.map((contact) => ({ ...contact, name: nameOf(contact.values) })),
      errors: definitions.errors(),
      // Sent ahead, so that a form can be left while the server is down.
      discardAlert: alert({ alert: 'discard', id: '', subject: 'this contact' }),
    })),
    form: call(z.object({ id }), (body) => ({ template: definitions.form(body.id), contact: app.find(body.id) })),
    alert: call(question, alert),
    save: call(z.object({ id, values: z.unknown(), agreed: z.boolean() }), (body) => {
      // The page has checked the same rules, but a request need not come from the page.
      const schema = valuesSchema(definitions.form(body.id), { defaultValues: app.find(body.id)?.values })
      const checked = schema['~standard'].validate(body.values)
      return checked.issues ? { issues: checked.issues } : { question: app.save(body.id, checked.value, body.agreed) }
    }),
    delete: call(z.object({ id }), (body) => app.setDeleted(body.id, true)),
    answer: call(z.object({ question, button: z.string() }), (body) => {
      const delegate = definitions.alert(body.question).delegate as Partial<ContactsApp> | undefined
      delegate?.alertAnswered?.(body.question, body.button)
    }),
  }
}

export type Api = ReturnType<typeof createApi>
