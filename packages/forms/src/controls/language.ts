// The languages of the page and of its user, and how numbers and dates are written in them.

import { isDate } from '../fields/field-types.js'
import type { Format } from '../rules/messages.js'
import { writeNumber } from './number-text.js'

type Languages = readonly [page: string, user: string]

function validTag(language: string | undefined): string | undefined {
  try {
    return Intl.getCanonicalLocales(language)[0]
  } catch {
    // `lang="en_US"` is common, and is no language tag.
    return undefined
  }
}

export function languagesOf(element: Element): Languages {
  let language: string | undefined
  for (let at: Element | undefined = element; at && language === undefined; at = (at.getRootNode() as ShadowRoot).host)
    language = at.closest<HTMLElement>('[lang]')?.lang
  const user = validTag(navigator.language) ?? 'en'
  return [validTag(language) ?? user, user]
}

const markOf = (language: string): string => ((1.5).toLocaleString(language).includes(',') ? ',' : '.')

/** The decimal marks of the page's language and of the user's. They may differ. */
export const decimalMarks = (element: Element): string[] => languagesOf(element).map(markOf)

/** A number is written as a field shows it, so that typing what a message says gives that number. */
export function formatIn(languages: Languages): Format {
  return (value) => {
    if (typeof value === 'number') return writeNumber(value, languages.map(markOf))
    if (!isDate(value)) return value
    // A date input counts in this calendar, whatever the language's own is.
    const style = { dateStyle: 'medium', timeZone: 'UTC', calendar: 'gregory' } as const
    return new Date(value).toLocaleDateString(languages[0], style)
  }
}
