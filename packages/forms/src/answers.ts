// Reads what an app says about a save, in any of the shapes that validators and servers give.
import { isObject, isPlainObject } from '@jeson/core/values'

export interface SaveProblem {
  /** The field's name, or undefined for the form as a whole. */
  readonly name: string | undefined
  /** Empty if the app gave no words. */
  readonly text: string
  /** That of a validator's issue, whose words say nothing of which field they are about. */
  readonly path?: readonly string[]
}

/** Gives nothing for a value that means "no problem". */
function textOf(said: unknown): string | undefined {
  if (!said) return undefined
  if (Array.isArray(said)) {
    const texts = said.flatMap((each) => textOf(each) ?? [])
    return texts.length > 0 ? texts.join(' ').trim() : undefined
  }
  const text = isObject(said) ? (said as Error).message : said
  return typeof text === 'string' ? text : ''
}

/** Reads an issue of a Standard Schema. */
function problemOf(issue: unknown): SaveProblem {
  const steps = [(issue as { path?: unknown }).path ?? []].flat()
  const path = steps.map((step) => String(isObject(step) ? (step as { key: unknown }).key : step))
  return { name: path[0], path, text: textOf(issue) ?? '' }
}

/** An empty list allows the save. */
export function problemsIn(answer: unknown, fieldNames?: { has(name: string): boolean }): SaveProblem[] {
  if (answer === true) return []
  if (Array.isArray(answer)) return answer.flatMap((issue) => (issue ? problemOf(issue) : []))
  if (isPlainObject(answer) || answer instanceof Map) {
    const entries: [unknown, unknown][] = answer instanceof Map ? [...answer] : Object.entries(answer)
    return entries.flatMap(([name, said]) => {
      // `{ email: isTaken && 'Taken' }` has no message, but `{ ok: false }` is a refusal.
      const text = said === false && fieldNames?.has(String(name)) === false ? '' : textOf(said)
      return text === undefined ? [] : { name: String(name), text }
    })
  }
  // A `Response` has no messages to be seen, and is no leave to save for all that.
  const own = isObject(answer) && !(answer instanceof Error) ? problemsIn({ ...answer }) : []
  return own.length > 0 ? own : [{ name: undefined, text: textOf(answer) ?? '' }]
}
