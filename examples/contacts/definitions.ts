import { type ConfigWatcher, type JesonError, watchConfig } from 'jeson'
import { type AlertDefinition, alertDefinition, type FormTemplate, formTemplate } from 'jeson/schema'
import { ALERTS, type ContactsApp, type Question } from './app.js'

export interface Definitions {
  form(id: number | undefined): FormTemplate
  alert(question: Question): AlertDefinition['alert']
  /** The reports for the files that are broken now. */
  errors(): string[]
}

/** Watches the form file and each alert file in a folder. */
export async function watchDefinitions(folder: string, app: ContactsApp, onChange: () => void): Promise<Definitions> {
  const onError = (error: JesonError): void => {
    console.error(error.message)
    onChange()
  }
  // `onReload` and not `subscribe`: an edit can change the form for some contact, and leave the empty form as it was.
  const options = { cwd: folder, host: app, onError, onReload: onChange }
  const form = await watchConfig({ ...options, files: ['form.jes'], schema: formTemplate })
  const alerts = new Map<Question['alert'], ConfigWatcher<AlertDefinition>>()
  for (const name of ALERTS) {
    alerts.set(name, await watchConfig({ ...options, files: [`${name}.jes`], schema: alertDefinition }))
  }

  return {
    form: (id) => form.resolve(app.hostFor(id)),
    alert({ alert, subject }) {
      app.subject = subject
      return (alerts.get(alert) as ConfigWatcher<AlertDefinition>).resolve(app).alert
    },
    errors: () => [form, ...alerts.values()].flatMap(({ error }) => error?.message ?? []),
  }
}
