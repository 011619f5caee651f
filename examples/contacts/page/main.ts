import 'jeson/forms'
import type { JesonAlertElement } from 'jeson/forms'
import type { Api, PageState } from '../api.js'
import type { Question, Reply } from '../app.js'
import { element } from './element.js'

const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement

let state: PageState = { contacts: [], errors: [] }
let requestError: string | undefined
let editing: { readonly id: number | undefined } | undefined
// One element serves every contact. The template's `key` tells it when to start afresh.
const form = element('jeson-form')
const openAlerts = new Map<JesonAlertElement, Question>()

async function call<Name extends keyof Api>(
  name: Name,
  body: Parameters<Api[Name]>[0],
): Promise<ReturnType<Api[Name]>> {
  const headers = { 'content-type': 'application/json' }
  const response = await fetch(`/api/${name}`, { method: 'POST', headers, body: JSON.stringify(body) })
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}

/** Runs something that talks to the server, and shows its failure with the files' errors. */
async function attempt(work: () => Promise<unknown>): Promise<void> {
  try {
    await work()
    requestError = undefined
  } catch (error) {
    requestError = (error as Error).message
  }
  renderErrors()
}

function renderErrors(): void {
  const reports = [...state.errors, ...(requestError ? [requestError] : [])].join('\n\n')
  // A message may wrap, but an excerpt must not, or its marker would point at nothing.
  const parts = reports
    .split(/(^ +\d+ \|.*\n +\|.*$)/m)
    .map((part, index) => element(index % 2 ? 'pre' : 'p', {}, part))
  if (byId('report').textContent !== reports) byId('report').replaceChildren(...parts)
  byId('errors').hidden = reports === ''
}

function renderList(): void {
  const focusedId = byId('contacts').contains(document.activeElement) ? document.activeElement?.id : undefined
  const rows = state.contacts.map(({ id, name, detail }) => {
    const properties = {
      id: `contact-${id}`,
      ariaCurrent: id === editing?.id ? 'true' : null,
      onclick: () => attempt(() => open(id)),
    }
    return element('li', {}, element('button', properties, element('strong', {}, name), element('span', {}, detail)))
  })
  byId('contacts').replaceChildren(...rows)
  document.body.classList.toggle('editing', editing !== undefined)
  if (focusedId) document.getElementById(focusedId)?.focus()
}

function answer(question: Question, button: string): void {
  if (document.activeElement === document.body) byId('add').focus()
  void attempt(() => call('answer', { question, button }))
}

/** The real delegate is on the server, so the page has one that passes the answer on. */
async function definitionOf(question: Question) {
  const alertAnswered = (_index: number, button: string): void => answer(question, button)
  return { ...(await call('alert', question)), delegate: { alertAnswered } }
}

/** Whether the user agreed. An alert that is not modal has no answer yet, and its delegate gets it later. */
async function ask(question: Question, { isNotice = false } = {}): Promise<boolean> {
  const alert = element('jeson-alert', { definition: await definitionOf(question) })
  openAlerts.set(alert, question)
  const button = await alert.show({ by: 'name' })
  // No request waits for a notice, so even a modal one is the delegate's business.
  if (isNotice && button !== undefined) answer(question, button)
  return button === 'agree'
}

/** Makes a request of the app, which may want the user's agreement first. */
async function request(send: (agreed: boolean) => Promise<Reply>): Promise<Reply> {
  let reply: Reply = { done: false }
  await attempt(async () => {
    reply = await send(false)
    if (!reply.done && reply.question && (await ask(reply.question))) reply = await send(true)
  })
  return reply
}

async function remove(id: number | undefined): Promise<void> {
  const { done, question }: Reply =
    id === undefined ? { done: true } : await request((agreed) => call('delete', { id, agreed }))
  // An alert after the deed is about a contact that is gone, so its row cannot take the focus.
  if (done) close(question === undefined)
  if (done && question) await attempt(() => ask(question, { isNotice: true }))
}

async function open(id: number | undefined): Promise<void> {
  form.template = await call('form', { id })
  editing = { id }
  byId('form').replaceChildren(form)
  renderList()
  form.focus()
}

function close(returnsToRow: boolean): void {
  const rowId = `contact-${editing?.id}`
  editing = undefined
  form.remove()
  form.reset()
  renderList()
  const row = returnsToRow ? document.getElementById(rowId) : null
  ;(row ?? byId('add')).focus()
}

/** Fetches the definitions of whatever is on the page. */
async function refresh(): Promise<void> {
  const current = editing
  const template = current && (await call('form', current))
  if (template && current === editing) form.template = template
  for (const [alert, question] of openAlerts) {
    if (alert.isConnected) alert.definition = await definitionOf(question)
    else openAlerts.delete(alert)
  }
}

form.shouldSave = async (values) => {
  const id = editing?.id
  const { done, issues } = await request((agreed) => call('save', { id, values, agreed }))
  return issues ?? done
}
form.addEventListener('save', () => close(true))
form.addEventListener('cancel', () => close(true))
form.addEventListener('delete', () => remove(editing?.id))

// One refresh at a time, so that an older answer never lands on a newer one.
let refreshed = Promise.resolve()

// The server sends the whole state on each connection, which is how the page catches up after losing one.
const events = new EventSource('/events')
events.addEventListener('message', ({ data }) => {
  state = JSON.parse(data)
  byId('connection').textContent = 'Live'
  byId('connection').className = 'live'
  renderList()
  refreshed = refreshed.then(() => attempt(refresh))
})
events.addEventListener('error', () => {
  byId('connection').textContent = 'Reconnecting…'
  byId('connection').className = ''
})
byId('add').addEventListener('click', () => attempt(() => open(undefined)))
