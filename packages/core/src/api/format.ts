// `format`: lays a text out evenly.
import { invalidCall } from '../input/check-options.js'
import { sourceOf } from '../input/input.js'
import { reporting } from '../report/problem.js'
import { describeValue } from '../report/wording.js'
import { Layout } from '../write/layout.js'
import { Outline } from '../write/outline.js'

export function outlineOf(text: string, caller: string): Outline {
  if (typeof text !== 'string') invalidCall(`${caller} takes the text as a string, got ${describeValue(text)}`)
  return new Outline(sourceOf(text, {}))
}

/** Lays a document out evenly, and keeps its comments, spellings and blank lines. JSON stays JSON. */
export function format(text: string): string {
  return reporting(format, () => new Layout(outlineOf(text, 'format'), false).document())
}
