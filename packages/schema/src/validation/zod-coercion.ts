// Zod schemas that make a boolean or a number out of text, and the text that they would misread.
import { booleanFromText, numberFromText } from '@jeson/core/values'
import { fromText } from './from-text.js'
import type { Shape, Switch } from './shape.js'
import { type Definition, tryOn, type ZodLike } from './zod-definition.js'

export function switchOf(schema: ZodLike): Switch {
  const read = (input: unknown): unknown => tryOn(schema, input).output
  const { def } = schema._zod
  const ownWord = (value: boolean): unknown =>
    unlessItThrows(() => def.reverseTransform?.(value, { value, issues: [] }))
  return {
    knows: (word) => typeof read(word) === 'boolean',
    inputFor(value) {
      const usual = value ? ['true', true, '1', 'yes', 'on'] : ['false', false, '0', 'no', 'off', '']
      return usual.find((input) => read(input) === value) ?? [ownWord(value)].find((input) => read(input) === value)
    },
  }
}

function unlessItThrows(work: () => unknown): unknown {
  try {
    return work()
  } catch {
    return undefined
  }
}

/** `z.coerce.boolean()` makes any text true. This gives the input for what the text means, if it means anything. */
export function inputForCoercion(pipe: ZodLike, text: string, output: Shape, words: Switch): unknown {
  const { def } = pipe._zod
  const passedOn = tryOn(def.in, text)
  // An async step cannot be tried, so the text is taken to get through it.
  if (passedOn.verdict === 'is async') return booleanFromText(text) === false ? '' : booleanFromText(text) && text
  if (typeof passedOn.output !== 'string' || passedOn.output === '') return text
  const conversion = fromText(passedOn.output, output)
  const meant = 'value' in conversion ? tryOn(def.out, conversion.value).output : undefined
  if (typeof meant !== 'boolean') return undefined
  return tryOn(pipe, text).output === meant ? text : words.inputFor(meant)
}

/** Coercion makes 0 of a blank text, and rounds a large integer. */
export function coercesToAnotherNumber(pipe: Definition, text: string, output: Shape): boolean {
  if (!output.some(({ coerces, kind }) => coerces && (kind === 'number' || kind === 'integer'))) return false
  const passedOn = tryOn(pipe.in, text).output
  return typeof passedOn === 'string' && (passedOn.trim() === '' || typeof numberFromText(passedOn) === 'bigint')
}
