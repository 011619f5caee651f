// Moves the focus between a form's fields, and decides what Enter does.

import type { AnyField } from './field-group.js'
import { ReturnKeyType } from './fields/enums.js'

/** Focuses the first that can be edited, and tells whether there was one. */
export function focusOneOf(fields: readonly AnyField[], options?: FocusOptions): boolean {
  // A Custom field's row has that type only while it has no control.
  const field = fields.find(
    ({ row, settings }) => row.parentNode && !row.hidden && settings.readOnly !== true && row.dataset.type !== 'Custom',
  )
  field?.control.focus(options)
  return field !== undefined
}

/** A return key that says Next or Continue moves on. Any other saves. */
export function onEnter(event: KeyboardEvent, fields: readonly AnyField[], save: () => void): void {
  // Safari ends a composition first, and then sends its Enter with this code.
  if (event.key !== 'Enter' || event.isComposing || event.keyCode === 229 || event.defaultPrevented) return
  const [target, ...path] = event.composedPath()
  // A key that is held down would save again and again.
  if (event.repeat && (target as Element).matches('input, button')) event.preventDefault()
  if (
    event.repeat ||
    !(target instanceof HTMLInputElement) ||
    /^(button|file|color|submit|reset|image)$/.test(target.type)
  )
    return
  const index = fields.findIndex(({ row }) => path.includes(row))
  const returnKey = fields[index]?.settings.textfield.returnKeyType
  const movesOn = returnKey === ReturnKeyType.Next || returnKey === ReturnKeyType.Continue
  if (movesOn && focusOneOf(fields.slice(index + 1))) event.preventDefault()
  // A child is outside the shadow root's form, so its Enter submits nothing.
  else if (target.form !== event.currentTarget) {
    event.preventDefault()
    save()
  }
}
