// Tells the mistakes in a text from the errors that only follow from them.
import type { DiagnosticCode } from '../report/codes.js'
import type { Problem } from '../report/problem.js'

const OF_BRACKETS = new Set<DiagnosticCode>(['unclosed-bracket', 'mismatched-bracket', 'trailing-text'])

export class ErrorList {
  readonly problems: Problem[] = []
  /**
   * False from an error until the next thing that looks like an entry. The lines between may be the rest of a value,
   * such as a private key, which no excerpt must show.
   */
  isInStep = true
  /** False once it is no longer known which bracket closes which. */
  trustsBrackets = true
  /** False after a template or a comment that may run to the end of the text. */
  trustsRest = true

  add(problem: Problem): void {
    const { code, at } = problem
    const last = this.problems.at(-1)
    const isInSameConflict = code === 'merge-conflict' && last && at?.source.text?.[at.start] !== '<'
    const counts = (this.isInStep || code === 'unclosed-bracket') && (this.trustsBrackets || !OF_BRACKETS.has(code))
    const between = last?.at && at?.source.text?.slice(last.at.start, at.start)
    const isInSameMember = between && between.length < 200 && !/[\n\r,]|[})\]]\s+\w/.test(between)
    if (this.trustsRest && counts && !isInSameConflict && !isInSameMember) this.problems.push(problem)
    if (code === 'merge-conflict' || code === 'unclosed-bracket') this.trustsBrackets = false
    this.isInStep = false
  }
}
