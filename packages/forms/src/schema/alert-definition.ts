// The schema of an alert file.
import { z } from 'zod/v4'
import { optional } from './form-field.js'

const buttonTitle = z.string().regex(/\S/, 'a button needs a title')

const button = z.object({
  name: z.string().regex(/\S/, 'a button needs a name').describe('What the app knows the button by.'),
  title: buttonTitle,
  destructive: z.boolean().optional().describe('Shows the button as a danger.'),
})

const otherButtons = z.array(button).superRefine((list, context) => {
  const names = new Set(['cancel'])
  for (const [index, { name }] of list.entries()) {
    const message = `${name === 'cancel' ? 'the cancel button' : 'an earlier button'} has this name. Give each its own.`
    if (names.has(name)) context.addIssue({ code: 'custom', path: [index, 'name'], message })
    names.add(name)
  }
})

const alert = z
  .object({
    title: z.string().default(''),
    message: z.string().default(''),
    cancelButtonTitle: buttonTitle.nullable().default('OK'),
    otherButtonTitles: z.array(buttonTitle).default([]),
    otherButtons: optional(otherButtons, 'Buttons with names. They follow those of `otherButtonTitles`.'),
    modal: z.boolean().default(true),
    delegate: z
      .custom<object>((value) => Object(value) === value, "expected one of the app's objects, such as self")
      .optional(),
  })
  .refine((each) => each.cancelButtonTitle !== null || each.otherButtonTitles.length > 0 || each.otherButtons?.length, {
    path: ['cancelButtonTitle'],
    message: 'an alert needs a button, or nobody can close it. Give this a title, or add otherButtonTitles.',
  })

/** The schema of an alert file, whose one key is `alert`. */
export const alertDefinition = z.object({ alert })

/** A validated alert file, as a loader gives it. */
export interface AlertDefinition {
  readonly alert: Readonly<Omit<z.output<typeof alert>, 'otherButtonTitles' | 'otherButtons'>> & {
    readonly otherButtons?: readonly Readonly<z.output<typeof button>>[] | undefined
    readonly otherButtonTitles: readonly string[]
  }
}
