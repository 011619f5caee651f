// The schema of a form file.
import { isObject } from '@jeson/core/values'
import { type ObjectRule, objectWithRule } from '@jeson/schema'
import { z } from 'zod/v4'
import { type FormField, fieldsOf, formField, messageText, optional, problemTexts } from './form-field.js'
import { problemsOfRows, type Row } from './row-problems.js'
import { recordText } from './text-field.js'

const plainForm = z.object({
  key: optional(
    recordText,
    "What the form is about, such as a record's id. A template with another key starts afresh.",
  ),
  title: z.string().default(''),
  showLabels: z.boolean().default(true),
  allowDelete: z.boolean().default(false),
  allowCancel: optional(z.boolean(), '`false` hides the Cancel button.'),
  labels: z
    .object({
      save: z.string().min(1).default('Save'),
      cancel: z.string().min(1).default('Cancel'),
      delete: z.string().min(1).default('Delete'),
      clear: optional(messageText, "The name of a field's clear button. `{label}` is the field's label."),
      add: optional(messageText, "The button that adds a row to a List. `{label}` is the list's label."),
      remove: optional(messageText, 'The button that removes a row.'),
      moveUp: optional(messageText, 'The name of the button that moves a row up.'),
      moveDown: optional(messageText, 'The name of the button that moves a row down.'),
      row: optional(messageText, 'The name of a row, for screen readers. `{row}` is its number.'),
      added: optional(messageText, 'What a screen reader says when a row is added.'),
      removed: optional(messageText, 'What a screen reader says when a row is removed. `{count}` rows are left.'),
      moved: optional(messageText, 'What a screen reader says when a row has moved to `{row}` of `{count}`.'),
    })
    .prefault({}),
  messages: optional(
    problemTexts.extend({ notSaved: z.string().min(1).optional() }),
    "Texts in place of the built-in ones. `{label}`, `{min}` and the like are the field's own.",
  ),
  firstFocusRow: z.int().nonnegative().default(0),
  fields: fieldsOf(formField, 'a form'),
})

const KIND_KEYS = ['type', 'multiple']

/** The keys of a row that still have jeson's meaning. An app that extends the row may have taken some for itself. */
function builtInKeys(shape: Readonly<Record<string, unknown>>): string[] {
  const row = (shape.fields as z.ZodArray<z.ZodObject> | undefined)?.element?.shape ?? {}
  return Object.entries(formField.shape).flatMap(([key, schema]) => (row[key] === schema || key === 'name' ? key : []))
}

function soundRows(rows: readonly unknown[], keys: readonly string[], refused: Parameters<ObjectRule>[1]): Row[] {
  const failed = new Set(refused.map((path) => (path[0] === 'fields' ? `${path.slice(1, 3)}` : '')))
  return rows.map((given, index) => {
    const row: Record<string, unknown> = { isOpaque: !isObject(given) }
    for (const key of isObject(given) ? keys : []) {
      const value = (given as Record<string, unknown>)[key]
      const hasFailed = failed.size > 0 && failed.has(`${index},${key}`)
      if (hasFailed && KIND_KEYS.includes(key)) row.isOpaque = true
      if (hasFailed || value !== undefined) row[key] = hasFailed ? undefined : value
    }
    // One bad key within a List's fields leaves the others to be checked.
    const { fields } = Object(given) as { fields?: unknown }
    if (keys.includes('fields') && Array.isArray(fields)) {
      const within = refused.filter((path) => path[0] === 'fields' && path[1] === index).map((path) => path.slice(2))
      row.fields = soundRows(fields, Object.keys(formField.shape), within)
    }
    if (!keys.includes('type')) row.isOpaque = true
    return row as unknown as Row
  })
}

const checkRows: ObjectRule = (form, refused, shape) => {
  const { firstFocusRow: row, fields: rows } = Object(form) as Record<string, unknown>
  if (!Array.isArray(rows)) return []
  const problems = problemsOfRows(soundRows(rows, builtInKeys(shape), refused))
  if (typeof row === 'number' && rows.length > 0 && row >= rows.length) {
    const message = `there is no row ${row}. Rows count from 0, so the last is ${rows.length - 1}.`
    problems.push({ path: ['firstFocusRow'], message })
  }
  return problems
}

/**
 * The schema of a form file. It is a Zod object, so `.extend()` adds keys of your own. A helper key that a reference uses
 * may have the name of an optional key, such as `type`. If its value does not fit that key, it is only a helper.
 */
export const formTemplate = objectWithRule(plainForm, checkRows)

/** A validated form, as a loader gives it. */
export interface FormTemplate extends Readonly<Omit<z.output<typeof formTemplate>, 'fields'>> {
  readonly fields: readonly FormField[]
}
