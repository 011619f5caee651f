// The list of contacts, and which of them is open.
import { showAlert } from 'jeson/forms'
import type { Api } from '../api.js'
import { refreshAlerts } from './alerts.js'
import { call } from './call.js'
import { Editor } from './editor.js'
import { byId, element } from './element.js'
import { follow } from './follow.js'
import { attempt, showFileErrors, showText } from './messages.js'

let state: ReturnType<Api['state']> | undefined
let editor: Editor | undefined

function render(): void {
  const focusedId = byId('contacts').contains(document.activeElement) ? document.activeElement?.id : undefined
  const rows = (state?.contacts ?? []).map(({ id, name, values }) => {
    const properties = { id: `contact-${id}`, ariaCurrent: id === editor?.id ? 'true' : null, onclick: () => open(id) }
    const detail = element('span', {}, String(values.email || values.team || ''))
    return element('li', {}, element('button', properties, element('strong', {}, name), detail))
  })
  byId('contacts').replaceChildren(...rows)
  if (focusedId) document.getElementById(focusedId)?.focus()
  showFileErrors(state?.errors ?? [])
  showText('gone', editor?.isDeleted ? 'This contact was deleted. Saving it brings it back.' : '')
}

const hasEdits = (): boolean => Object.keys(editor?.edits ?? {}).length > 0

async function mayLeave(): Promise<boolean> {
  if (!state || !hasEdits()) return true
  return (await showAlert({ ...state.discardAlert, modal: true }, { by: 'name' })) === 'agree'
}

function switchTo(next: Editor | undefined): void {
  editor?.form.remove()
  editor = next
  showText('failure', '')
  render()
}

async function open(id: string): Promise<void> {
  if (id === editor?.id && editor.form.isConnected) return editor.form.focus()
  if (!(await mayLeave())) return
  const opened: Editor = new Editor(id, () => close(opened))
  opened.form.addEventListener('cancel', async () => (await mayLeave()) && close(opened))
  switchTo(opened)
  await attempt(() => load(opened))
}

function close(closed: Editor): void {
  if (closed !== editor) return
  switchTo(undefined)
  const row = closed.isDeleted ? null : document.getElementById(`contact-${closed.id}`)
  ;(row ?? byId('add')).focus()
}

async function load(loading: Editor): Promise<void> {
  await loading.load()
  if (loading !== editor) return
  render()
  if (loading.form.isConnected) return
  showText('failure', '')
  byId('form').append(loading.form)
  loading.form.focus()
}

follow(async () => {
  state = await call('state', {})
  render()
  if (editor) await load(editor)
  await refreshAlerts()
})
// A new contact has its id from the start, so a save that is sent twice adds it once.
byId('add').addEventListener('click', () => open(crypto.randomUUID()))
addEventListener('beforeunload', (event) => hasEdits() && event.preventDefault())
