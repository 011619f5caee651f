// Zod schemas that make a boolean or a number out of text, and the text that they would misread.
import { booleanFromText, isContainer, mapParts, numberFromText } from '@jeson/core/values'
import { fromText } from '../convert/from-text.js'
import { childShape, type Shape, type Switch, variantsWithin } from '../shape/shape.js'
import type { Definition, ZodSchema } from './definition.js'
import { tryOn, unlessItThrows } from './run.js'

export function switchOf(schema: ZodSchema): Switch {
  const read = (input: unknown): unknown => tryOn(schema, input, 'parse').output
  const { def } = schema._zod
  // A codec can be asked for its word. Before Zod 4.1, `z.stringbool()` names its words only when it refuses another.
  const ownWords = (value: boolean): unknown[] | undefined =>
    unlessItThrows(() => {
      const payload = { value: def.reverseTransform ? value : '\0', issues: [] as { values?: unknown[] }[] }
      if (def.reverseTransform) return [def.reverseTransform(value, payload)]
      Promise.resolve(schema._zod.parse(payload, { async: true })).catch(() => {})
      return payload.issues[0]?.values
    })
  return {
    knows: (word) => typeof read(word) === 'boolean',
    inputFor(value) {
      const usual = value ? ['true', true, '1', 'yes', 'on'] : ['false', false, '0', 'no', 'off', '']
      return usual.find((input) => read(input) === value) ?? ownWords(value)?.find((input) => read(input) === value)
    },
  }
}

/** `z.coerce.boolean()` makes any text true. This gives the input for what the text means, if it means anything. */
export function inputForCoercion(pipe: ZodSchema, text: string, output: Shape, words: Switch): unknown {
  const { def } = pipe._zod
  const passedOn = tryOn(def.in, text)
  // An async step cannot be tried, so the text is taken to get through it.
  if (passedOn.verdict === 'is async') return booleanFromText(text) === false ? '' : booleanFromText(text) && text
  if (typeof passedOn.output !== 'string' || passedOn.output === '') return text
  const conversion = fromText(passedOn.output, output)
  const meant = 'value' in conversion ? tryOn(def.out, conversion.value, 'parse').output : undefined
  if (typeof meant !== 'boolean') return undefined
  return tryOn(pipe, text, 'parse').output === meant ? text : words.inputFor(meant)
}

/** Coercion makes true of `false`, 0 of a blank text, and another number of a large integer. */
function wouldMisread(value: unknown, shape: Shape): boolean {
  if (isContainer(value))
    return Object.values(mapParts(value, (part, key) => wouldMisread(part, childShape(shape, key)))).includes(true)
  if (typeof value !== 'string' || shape.some(({ kind }) => kind === 'string')) return false
  return shape.some(({ coerces, kind }) => {
    if (kind === 'boolean') return coerces && value !== '' && booleanFromText(value) !== true
    return (
      coerces && /^(number|integer)$/.test(kind) && (value.trim() === '' || typeof numberFromText(value) === 'bigint')
    )
  })
}

/** Whether what a preprocessor makes of a text reaches a coercion that would misread it. */
export function reachesCoercion(pipe: Definition, text: string, output: Shape): boolean {
  return variantsWithin(output).some(({ coerces }) => coerces) && wouldMisread(tryOn(pipe.in, text).output, output)
}
