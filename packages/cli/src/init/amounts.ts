// Recognises sizes and durations, which apps take as a number or as text with a unit.

const AMOUNT = String.raw`-?\d+(?:\.\d+)? ?(?:[kmgtp]i?b|[bkmgshdwy]|ms|(?:byte|millisecond|sec|second|min|minute|hr|hour|day|week|month|year)s?)`
const WHOLE = new RegExp(`^(?:${AMOUNT} ?){1,4}$`, 'i')
const QUOTED = new RegExp(`(['"\`])${AMOUNT}\\1`, 'i')

export const isAmount = (text: string): boolean => WHOLE.test(text)

/** Without the quotes, a comment such as "50 attempts in 10 seconds" only explains a number. */
export const quotesAmount = (comment: string): boolean => QUOTED.test(comment)
