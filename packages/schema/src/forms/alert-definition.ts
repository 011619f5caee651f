// The schema of an alert file.
import { z } from 'zod/v4'

const buttonTitle = z.string().regex(/\S/, 'a button needs a title')

const alert = z
  .object({
    title: z.string().default(''),
    message: z.string().default(''),
    cancelButtonTitle: buttonTitle.nullable().default('OK'),
    otherButtonTitles: z.array(buttonTitle).default([]),
    modal: z.boolean().default(true),
    delegate: z
      .custom<object>((value) => Object(value) === value, "expected one of the app's objects, such as self")
      .optional(),
  })
  .refine(({ cancelButtonTitle, otherButtonTitles }) => cancelButtonTitle !== null || otherButtonTitles.length > 0, {
    path: ['cancelButtonTitle'],
    message: 'an alert needs a button, or nobody can close it. Give this a title, or add otherButtonTitles.',
  })

/** The schema of an alert file, whose one key is `alert`. */
export const alertDefinition = z.object({ alert })

/** A validated alert file, as a loader gives it. */
export interface AlertDefinition {
  readonly alert: Readonly<Omit<z.output<typeof alert>, 'otherButtonTitles'>> & {
    readonly otherButtonTitles: readonly string[]
  }
}
