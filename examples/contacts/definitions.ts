// Watches the form file and the alert files.
import { type ConfigWatcher, type JesonError, loadConfig, watchConfig } from 'jeson'
import { type AlertDefinition, alertDefinition, type FormTemplate, formTemplate } from 'jeson/schema'
import { ALERTS, type ContactsApp, nameOf, type Question } from './app.js'
import { formHost } from './form-host.js'
import { FULL_SAMPLE } from './samples.js'
import type { Values } from './store.js'

export interface Definitions {
  form(id: string): FormTemplate
  alert(question: Question): AlertDefinition['alert']
  /** The reports for the files that are broken now. */
  errors(): string[]
}

/** Throws if a field cannot hold its stored value. Breaking a rule is no reason: the user can mend that. */
function checkFit(template: FormTemplate, values: Values): void {
  const fields = template.fields.map((field) => ({ ...field, value: values[field.name] }))
  const issue = formTemplate.safeParse({ ...template, fields }).error?.issues[0]
  if (!issue) return
  const field = fields[Number(issue.path[1])]
  throw new Error(`the field '${field?.name}' cannot hold what ${nameOf(values)} has there: ${issue.message}`)
}

export async function watchDefinitions(folder: string, app: ContactsApp): Promise<Definitions> {
  // `strict` refuses a misspelt key or reference, which would otherwise be only a warning.
  const reading = { cwd: folder, strict: true }
  const listeners = {
    // Not `subscribe`: the page must also hear that a file is mended, when the config may be as it was.
    onReload: () => app.onChange(),
    onError(error: JesonError) {
      console.error(error.message)
      app.onChange()
    },
  }

  const formFile = { ...reading, files: ['form.jes'], schema: formTemplate, host: formHost('sample', FULL_SAMPLE) }
  const form = await watchConfig({
    ...formFile,
    ...listeners,
    // The schema has seen the form for the sample. It must also open for a new contact, and for each stored one.
    async accept() {
      const { resolve } = await loadConfig({ ...formFile, host: formHost('new') })
      for (const contact of app.contacts) checkFit(resolve(formHost(contact.id, contact)), contact.values)
    },
  })

  const alerts = {} as Record<Question['alert'], ConfigWatcher<AlertDefinition>>
  for (const name of ALERTS) {
    const files = [`${name}.jes`]
    alerts[name] = await watchConfig({ ...reading, ...listeners, files, schema: alertDefinition, host: app })
  }

  return {
    form: (id) => form.resolve(formHost(id, app.find(id))),
    alert({ alert, subject }) {
      app.subject = subject
      return alerts[alert].resolve(app).alert
    },
    errors: () => [form, ...Object.values(alerts)].flatMap(({ error }) => error?.message ?? []),
  }
}
