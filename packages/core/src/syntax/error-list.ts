// Tells the mistakes in a text from the errors that only follow from them.
import type { DiagnosticCode } from '../report/codes.js'
import type { Problem } from '../report/problem.js'
import { lineAt } from '../text/source.js'

const OF_BRACKETS = new Set<DiagnosticCode>(['unclosed-bracket', 'mismatched-bracket', 'trailing-text'])

/** Where a value that was meant to span lines ends: at its closing quote, at its PEM footer, or with its indentation. */
function continuationEnd({ code, at }: Problem): number {
  const text = at?.source.text
  if (!at || text === undefined) return 0
  const line = lineAt(at.source, at.start)
  const head = text.slice(Math.max(line.start, at.start - 200), Math.min(line.end, at.start + 200))
  const footer = head.includes('-----BEGIN') ? text.indexOf('-----END', line.end) : -1
  if (footer >= 0) return lineAt(at.source, footer).end

  const mark = text[at.start] as string
  const closing = code === 'unclosed-string' ? text.indexOf(mark, line.end) : -1
  const last = lineAt(at.source, Math.max(0, closing))
  if (closing >= 0 && /^['"`]+[\s,;)\]}]*$/.test(text.slice(closing, last.end))) return last.end

  const indentAt = (start: number): number => text.slice(start, start + 200).search(/[^ \t]|$/)
  let { end } = line
  while (!/[{[(]/.test(head) && end < text.length) {
    const next = lineAt(at.source, end)
    if (indentAt(end) <= indentAt(line.start) && text.slice(end, next.end).trim() !== '') break
    end = next.end
  }
  return end > line.end ? end : 0
}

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

  private continuation = { start: 0, end: 0 }

  add(problem: Problem): void {
    const { code, at } = problem
    if (at && at.start > this.continuation.start && at.start < this.continuation.end) {
      this.trustsBrackets = false
      return
    }
    if (code !== 'merge-conflict') this.continuation = { start: at?.start ?? 0, end: continuationEnd(problem) }
    const last = this.problems.at(-1)
    const isInSameConflict = code === 'merge-conflict' && last && at?.source.text?.[at.start] !== '<'
    const counts = (this.isInStep || code === 'unclosed-bracket') && (this.trustsBrackets || !OF_BRACKETS.has(code))
    const between = last?.at && at?.source.text?.slice(last.at.start, at.start)
    const isInSameMember = between && between.length < 200 && !/[\n-\r\x85\u2028\u2029,]|[})\]]\s+\w/.test(between)
    if (this.trustsRest && counts && !isInSameConflict && !isInSameMember) this.problems.push(problem)
    if (code === 'merge-conflict' || code === 'unclosed-bracket') this.trustsBrackets = false
    this.isInStep = false
  }
}
