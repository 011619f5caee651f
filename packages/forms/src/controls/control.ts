// What a row needs of its control, whatever the type.

import type { Problem } from '../rules/messages.js'
import type { FormField } from '../schema/form-field.js'

export interface Control {
  /** What goes into the row. */
  readonly element: HTMLElement
  /** What is labelled, described and marked as invalid. */
  readonly input: HTMLElement
  /** It shows another value in place of one that it cannot hold, as a slider does. */
  readonly replacesValues?: boolean
  /** Takes new settings, and keeps what is entered as far as it can. */
  update(field: FormField): void
  /** What is entered, as the control has it. It changes only when that does. */
  entry(): unknown
  read(): unknown
  write(value: unknown): void
  focus(options?: FocusOptions): void
  /** What is wrong with the entry, where the control knows better than the value tells. */
  problem?(): Problem | undefined
}
