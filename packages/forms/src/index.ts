// Entry point: `jeson/forms`. Importing it defines the elements, where there is a page.
import { JesonAlert, type JesonAlertElement } from './alert.js'
import { JesonForm } from './form.js'
import type { JesonFormElement } from './form-types.js'

export { type JesonAlertElement, showAlert } from './alert.js'
export type { JesonFormElement } from './form-types.js'
export { valuesSchema } from './values-schema.js'

declare global {
  interface HTMLElementTagNameMap {
    'jeson-form': JesonFormElement
    'jeson-alert': JesonAlertElement
  }
}

for (const [name, element] of Object.entries({ 'jeson-form': JesonForm, 'jeson-alert': JesonAlert })) {
  if (typeof customElements !== 'undefined' && !customElements.get(name)) customElements.define(name, element)
}
