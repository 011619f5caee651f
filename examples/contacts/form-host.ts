// What the references in form.jes can read.
import { nameOf } from './app.js'
import type { Contact } from './store.js'

const BLANK = { name: '', email: '', phones: [], team: null, away: false, back: null }

/** With no contact, it is the host for adding one. */
export function formHost(id: string, contact?: Contact): object {
  return {
    formTitle: contact ? `Edit ${nameOf(contact.values)}` : 'New contact',
    isSaved: contact !== undefined && !contact.isDeleted,
    record: { ...BLANK, ...contact?.values, id },
  }
}
