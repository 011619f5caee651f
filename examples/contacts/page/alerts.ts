// Shows the app's alerts, and keeps the open ones up to date.
import type { JesonAlertElement } from 'jeson/forms'
import type { AlertDefinition } from 'jeson/schema'
import type { Question } from '../app.js'
import { call } from './call.js'
import { byId, element } from './element.js'
import { attempt } from './messages.js'

type Alert = AlertDefinition['alert']

const openAlerts = new Map<JesonAlertElement, Question>()

/** The real delegate is on the server, so the page has one that passes the answer on. */
function define(alert: JesonAlertElement, question: Question, definition: Alert): void {
  function alertAnswered(_index: number, button: string): void {
    alert.remove()
    void passOn(question, definition, button)
  }
  alert.definition = { ...definition, delegate: { alertAnswered } }
}

async function passOn(question: Question, definition: Alert, button: string): Promise<void> {
  if (document.activeElement === document.body) byId('add').focus()
  const hasArrived = await attempt(() => call('answer', { question, button }))
  // Undo must not be lost with the request.
  if (!hasArrived && button !== 'cancel') await notify(question, definition)
}

/** Resolves to the button's name. An alert that is not modal has no answer yet, and its delegate gets it later. */
export function ask(question: Question, definition: Alert): Promise<string | undefined> {
  const alert = element('jeson-alert')
  define(alert, question, definition)
  openAlerts.set(alert, question)
  if (!definition.modal) byId('notices').prepend(alert)
  return alert.show({ by: 'name' })
}

/** Nothing waits for a notice, so even the answer to a modal one is the delegate's business. */
export async function notify(question: Question, definition: Alert): Promise<void> {
  const button = await ask(question, definition)
  if (button !== undefined) await passOn(question, definition, button)
}

export async function refreshAlerts(): Promise<void> {
  for (const [alert, question] of openAlerts) {
    if (alert.isConnected) define(alert, question, await call('alert', question))
    else openAlerts.delete(alert)
  }
}
