// Finds placeholders such as `${NAME:-default}` in a text, in the syntax of Docker Compose or of dotenv-expand.

/** A stretch of text that starts with `$`, or that stands for one. */
export type Placeholder = { readonly start: number; readonly end: number } & (
  | { readonly kind: 'dollar' }
  /** It is a `${` that the syntax has no meaning for. */
  | { readonly kind: 'malformed' }
  | {
      readonly kind: 'variable'
      readonly name: string
      readonly isBare: boolean
      /** Such as `:-`, or else empty. */
      readonly operator: string
      /** What lies between the operator and the closing brace. It may have placeholders of its own. */
      readonly operand: string
    }
)

/** A syntax captures an escaped dollar sign, a name without braces, a name within them, and its operator. */
export const COMPOSE = /(\$\$)|\$([A-Za-z_]\w*)|\$\{(?:([A-Za-z_]\w*)(?:\}|(:?[-+?])))?/g

/** A name may have any character but a shell's operators, so that `${NAME?message}` is not taken for one. */
export const DOTENV = /(\\\$)|\$([A-Za-z_]\w*)|\$\{(?:([^{}:+\-?=#%/^,@!*[$]+)(?:\}|(:?[-+])))?/g

/** How deep placeholders may lie within each other. */
export const DEEPEST = 100

/** The offset of the brace that closes a `${NAME:-` which ends at `start`, or -1. */
function closingBrace(text: string, start: number): number {
  for (let offset = start, depth = 1; offset < text.length; offset++) {
    if (text[offset] === '{') depth++
    else if (text[offset] === '}' && --depth === 0) return offset
  }
  return -1
}

/** The outermost placeholders, from left to right. */
export function* placeholdersIn(text: string, syntax: RegExp): Generator<Placeholder> {
  const pattern = new RegExp(syntax)
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    const [, dollar, bare, name = bare, operator = ''] = found
    const [start, end] = [found.index, pattern.lastIndex]
    const last = operator ? closingBrace(text, end) : end - 1
    if (name === undefined || last < 0) yield { kind: dollar ? 'dollar' : 'malformed', start, end }
    else {
      const operand = text.slice(end, last)
      pattern.lastIndex = last + 1
      yield { kind: 'variable', start, end: last + 1, name, isBare: bare !== undefined, operator, operand }
    }
  }
}
