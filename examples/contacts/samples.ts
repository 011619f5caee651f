// The contacts of a first start.
import type { Contact } from './store.js'

/** It has a value for every key, so that form.jes can be checked against it. */
export const FULL_SAMPLE: Contact = {
  id: 'desk',
  values: {
    name: 'Front desk',
    email: 'desk@example.com',
    phones: [{ kind: 'Work', digits: '555 0100' }],
    team: 'Office',
    away: true,
    back: '2030-03-04',
  },
}

export const SAMPLES: readonly Contact[] = [
  FULL_SAMPLE,
  { id: 'warehouse', values: { name: 'Warehouse', email: 'deliveries@example.com', team: 'Logistics' } },
  { id: 'night', values: { name: 'Night shift', team: 'Security' } },
]
