// Problems as the code raises them, and their way to a `JesonError`.
import { labelOf, type Place, positionOf, type Source, type Span } from '../text/source.js'
import type { Path } from '../values/data.js'
import type { DiagnosticCode } from './codes.js'
import { credentialSpans, hideCredentials } from './credentials.js'
import { type Diagnostic, JesonError } from './error.js'
import { excerptOf, spanAt } from './excerpt.js'
import { joinOverlaps, type Mask, spansByName } from './mask.js'
import { throwJesonError } from './throw-error.js'

/**
 * Something that is wrong, as the code raises it: `{ code: 'not-found', message: 'this file does not exist.', at }`.
 * It is an error if it is thrown with `refuse`, and a warning if a load collects it. Its message may still repeat a
 * secret. On its way to the app it becomes a `Diagnostic`, which has a line and an excerpt, with secrets masked.
 */
export interface Problem {
  readonly code: DiagnosticCode
  readonly message: string
  /** For a message that repeats the text at its place: what to say when that text is a secret. */
  readonly masked?: string | undefined
  readonly at?: Place | undefined
  readonly path?: Path | undefined
  readonly cause?: unknown
  /** A warning about input that works as documented. `strict` leaves it a warning. */
  readonly advice?: true | undefined
}

/** Carries problems up to the public function, which knows what is secret and turns them into a JesonError. */
export class Refusal {
  constructor(readonly problems: readonly Problem[]) {}
}

export function refuse(problem: Problem): never {
  throw new Refusal([problem])
}

function diagnose(problem: Problem, mask: Mask): Diagnostic {
  const { code, at, advice } = problem
  let { path } = problem
  let message = hideCredentials(problem.message)
  if (!at) return { code, message, ...(path && { path }), ...(advice && { advice }) }

  const { file, text } = at.source
  const hidden = text === undefined ? [] : mask(at.source)
  const secret = problem.masked === undefined ? undefined : spanAt(hidden, at.start)
  if (secret) {
    message = problem.masked as string
    // Unquoted words of a secret are read as keys.
    const words = text?.slice(Math.max(secret.start, at.start - 200), at.end)
    if (at.start > secret.start && words?.includes(`${path?.at(-1)}`)) path = undefined
  }
  const position = positionOf(at)
  const excerpt = position && text !== undefined ? excerptOf(at, position.line, hidden) : undefined
  const origin = labelOf(at)
  return {
    code,
    message,
    ...(path && { path }),
    ...(origin && { origin }),
    ...(file !== undefined && { file }),
    ...position,
    ...(excerpt && { excerpt }),
    ...(advice && { advice }),
  }
}

export function diagnoseAll(
  problems: readonly Problem[],
  mask: Mask = ({ text = '' }) => spansByName(text),
): Diagnostic[] {
  const known = new Map<Source, readonly Span[]>()
  const remembered: Mask = (source) => {
    if (!known.has(source)) known.set(source, joinOverlaps([...mask(source), ...credentialSpans(source.text ?? '')]))
    return known.get(source) as readonly Span[]
  }
  return problems.map((problem) => diagnose(problem, remembered))
}

export function errorOf(problems: readonly Problem[], mask?: Mask): JesonError {
  const caused = problems.find((problem) => 'cause' in problem)
  return new JesonError(diagnoseAll(problems, mask), caused && { cause: caused.cause })
}

/** The problems that something thrown stands for. Whatever is not ours is thrown on. */
export function problemsOf(thrown: unknown): readonly Problem[] {
  if (thrown instanceof Refusal) return thrown.problems
  // Only a raised maxDepth lets nesting use up the stack.
  if (thrown instanceof RangeError && /call stack/i.test(thrown.message)) {
    return [{ code: 'max-depth', message: 'nested too deeply for the call stack. Lower maxDepth, or nest less.' }]
  }
  if (thrown instanceof RangeError && /string length/i.test(thrown.message)) {
    return [{ code: 'max-size', message: 'the result would be longer than a string can be.' }]
  }
  throw thrown
}

/** Runs one of several pieces of work, so that one report has the problems of them all. */
export function collecting(problems: Problem[], work: () => unknown): void {
  try {
    work()
  } catch (thrown) {
    for (const problem of problemsOf(thrown)) problems.push(problem)
  }
}

/** For work whose problems are reported elsewhere: a refusal just gives no answer. */
export function unlessRefused<Result>(work: () => Result): Result | undefined {
  let result: Result | undefined
  collecting([], () => {
    result = work()
  })
  return result
}

/** Lets what a public function caught leave it, with its refusals as a `JesonError`. */
export function rethrow(thrown: unknown, publicFunction: (...parameters: never[]) => unknown): never {
  return throwJesonError(thrown instanceof JesonError ? thrown : errorOf(problemsOf(thrown)), publicFunction)
}

/** Runs the body of a synchronous public function. */
export function reporting<Result>(publicFunction: (...parameters: never[]) => unknown, work: () => Result): Result {
  try {
    return work()
  } catch (thrown) {
    return rethrow(thrown, publicFunction)
  }
}
