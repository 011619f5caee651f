// The one exit for reports. Every error and warning of a load is put into words here, without its secrets.
import type { Diagnostic, JesonError } from '@jeson/core'
import { describeValue, diagnoseAll, errorOf, hideSpans, joinOverlaps, MASK, type Problem } from '@jeson/core/report'
import { isContainer, type Path, valueAt } from '@jeson/core/values'
import { childShape } from '@jeson/schema/validation'
import type { ParserProblem } from '../formats/value-format.js'
import { credentialsIn, Masker } from './masker.js'
import { withParserWords } from './parser-words.js'
import { Scrubber } from './scrubber.js'
import { variableTextsIn } from './secret-variables.js'

/** A sentence of ours after a schema's message. `masked` takes its place when the value is a secret. */
export interface Note {
  readonly plain: string
  readonly masked?: string
}

/** A problem with a value. Unless it is a stock one, its `message` is the schema's, and so may repeat any secret. */
export interface ValueProblem extends Problem {
  readonly path: Path
  /** The value to name after the message. */
  readonly got?: unknown
  readonly notes: readonly Note[]
  readonly isStock?: boolean | undefined
  /** It is about the load's `ifUnset`. */
  readonly isIfUnset?: boolean
}

/** Thousands of problems may be about one long text. A message can hold only its start, even if escapes make that shorter. */
const asFarAsFits = (secret: unknown, message: string): unknown =>
  typeof secret === 'string' ? secret.trimStart().slice(0, 12 * message.length + 500) : secret

export class Redactor extends Masker {
  private ifUnset: Redactor | undefined

  diagnostics(problems: readonly Problem[]): Diagnostic[] {
    return diagnoseAll(problems.map(this.worded), this.mask)
  }

  error(problems: readonly Problem[]): JesonError {
    return errorOf(problems.map(this.worded), this.mask)
  }

  /** Only Zod can say what is secret. Elsewhere any variable or flag may be one, so an error repeats none. */
  private unvettedTexts(path: Path): unknown[] {
    const { shape, resolution } = this.load
    const isVetted = path
      .reduce(childShape, shape)
      .some(({ kind, fromJsonSchema }) => kind !== 'any' && !fromJsonSchema)
    return isVetted || !resolution ? [] : variableTextsIn(resolution.trace(path).last)
  }

  private readonly worded = (problem: Problem | ValueProblem | ParserProblem): Problem => {
    if ('parserSaid' in problem) return withParserWords(problem, this.mask, this.load.shape)
    if (!('notes' in problem))
      return {
        ...problem,
        message: this.keyScrubber.scrub(problem.message),
        path: problem.path && this.path(problem.path),
        at: problem.at && this.place(problem.at),
      }
    if (problem.isIfUnset) {
      this.ifUnset ??= new Redactor(this.load.ifUnset)
      return this.ifUnset.worded({ ...problem, isIfUnset: false })
    }
    const { path, got, notes, cause, ...worded } = problem
    const value = valueAt(this.load.input, path)
    const isHidden = this.hides(path)
    const unvetted = this.unvettedTexts(path)
    const subjects = [...(problem.isStock ? [] : unvetted), ...(isHidden ? [got ?? value] : [])]
    const spared = isHidden || unvetted.length > 0 ? undefined : value
    // The secrets that the message is about go however short they are.
    const spans = [
      ...new Scrubber(
        subjects.map((each) => asFarAsFits(each, problem.message)),
        1,
      ).spansIn(problem.message),
      ...(problem.isStock ? [] : this.scrubber.spansIn(problem.message, spared)),
    ]
    let message = hideSpans(problem.message, joinOverlaps(spans))
    if (got !== undefined && (isHidden || unvetted.length === 0))
      message += `, got ${isHidden && typeof got !== 'object' ? MASK : describeValue(got)}`
    // A thrown error may carry any piece of its input, in its message or in any property.
    const mayHoldSecret = isHidden || (isContainer(value) && this.secrets.contents.values.length > 0)
    const keepsCause =
      'cause' in problem && !mayHoldSecret && unvetted.length === 0 && credentialsIn(value).length === 0
    if ('cause' in problem) {
      const said = keepsCause ? `: ${message}` : '. What it said is left out, since it may repeat a secret.'
      message = `a transform or refinement of the schema threw${said}`
    }
    for (const { plain, masked = plain } of notes) {
      const note = this.keyScrubber.scrub(isHidden ? masked : plain)
      const gap = message === '' || note === '' ? '' : /[.?!]$/.test(message) || note.startsWith('(') ? ' ' : '. '
      message += gap + note
    }
    return {
      ...worded,
      path: this.path(path),
      at: worded.at && this.place(worded.at),
      message,
      ...(keepsCause && { cause }),
    }
  }
}
