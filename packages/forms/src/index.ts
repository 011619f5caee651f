// Entry point: `jeson/forms`. Importing it defines the elements, where there is a page.
import { JesonAlert, type JesonAlertElement } from './alert.js'
import { JesonForm, type JesonFormElement } from './form.js'

export { type JesonAlertElement, showAlert } from './alert.js'
export type { JesonFormElement } from './form.js'

declare global {
  interface HTMLElementTagNameMap {
    'jeson-form': JesonFormElement
    'jeson-alert': JesonAlertElement
  }
}

for (const [name, element] of Object.entries({ 'jeson-form': JesonForm, 'jeson-alert': JesonAlert })) {
  if (typeof customElements !== 'undefined' && !customElements.get(name)) customElements.define(name, element)
}
