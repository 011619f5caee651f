// Diagnostics: those of `jeson check --files-only`, and hints.

import fs from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import type { Place, Span } from '@jeson/core/report'
import { formatPath } from '@jeson/core/values'
import { type Outcome, withoutVariables } from '@jeson/loader/pipeline'
import { definitionFolders, type Stamps, stampOf } from '@jeson/project'
import { DiagnosticSeverity, type Diagnostic as EditorDiagnostic } from 'vscode-languageserver-types'
import type { Document } from '../model/document.js'
import type { Workspace } from '../model/workspace.js'
import { hints } from './hints.js'

export interface Finding {
  readonly diagnostic: Diagnostic
  readonly at: Place | undefined
  readonly severity: DiagnosticSeverity
}

const MOST_SHOWN = 1000

const messageFor = ({ path: keys, message }: Diagnostic): string =>
  (keys?.length ? `${formatPath(keys)}: ` : '') + message

function findingsOf(outcome: Outcome): Finding[] {
  const errors = outcome.error
    ? outcome.error.diagnostics.map((diagnostic, index) => ({
        diagnostic,
        at: outcome.places[index],
        severity: DiagnosticSeverity.Error,
      }))
    : []
  const warnings = outcome.warnings.map((diagnostic, index) => ({
    diagnostic,
    at: outcome.load.warnings?.[index]?.at,
    severity: diagnostic.advice ? DiagnosticSeverity.Information : DiagnosticSeverity.Warning,
  }))
  return [...errors, ...warnings]
}

/** A dictionary, which may be the whole file, is marked by its first line. */
function firstLineOf({ text }: Document, { start, end }: Span): Span {
  return { start, end: Math.min(end, start + text.slice(start, end + 1).search(/[\n\r]|$/)) }
}

/** The first error in each other file that stops this one's mode from loading, unless the editor shows it there. */
async function errorsElsewhere(workspace: Workspace, file: string, findings: readonly Finding[]): Promise<Finding[]> {
  const firsts = new Map<string | undefined, Finding>()
  const shown = new Map<string, Finding[]>()
  for (const finding of findings) {
    const { diagnostic, severity } = finding
    const other = diagnostic.file
    // What the base lacks is no fault of an overlay's.
    const counts = severity === DiagnosticSeverity.Error && other !== file && diagnostic.code !== 'missing-key'
    if (!counts || firsts.has(other)) continue
    if (other !== undefined && workspace.opened(other) && !shown.has(other)) {
      shown.set(other, findingsOf(await workspace.check(workspace.configOf(other))))
    }
    const isSame = ({ diagnostic: each }: Finding): boolean =>
      each.origin === diagnostic.origin && each.message === diagnostic.message
    if (!shown.get(other ?? '')?.some(isSame)) firsts.set(other, finding)
  }
  return [...firsts.values()]
}

export async function findings(workspace: Workspace, { file }: Document, stamps?: Stamps): Promise<Finding[]> {
  const all = new Map<string, Finding>()
  const configs = workspace.configsOf(file)
  if (stamps && !configs.some(({ schema }) => schema)) {
    const defined = workspace.definitions.flatMap((each) => workspace.inEveryMode(withoutVariables(each)))
    for (const options of defined) await workspace.check({ ...options, schema: undefined }, stamps)
  }
  for (const options of configs) {
    for (const finding of findingsOf(await workspace.check(options, stamps))) {
      all.set(`${finding.at?.source.file} ${finding.at?.start} ${messageFor(finding.diagnostic)}`, finding)
    }
  }
  return [...all.values()]
}

export function editorDiagnostic(document: Document, { diagnostic, at, severity }: Finding): EditorDiagnostic {
  const range = document.rangeOf(firstLineOf(document, at ?? { start: 0, end: 0 }))
  return { range, severity, code: diagnostic.code, source: 'jeson', message: messageFor(diagnostic) }
}

/** `stamps` has what on disk the diagnostics depend on. */
export async function diagnostics(
  workspace: Workspace,
  document: Document,
): Promise<{ items: EditorDiagnostic[]; stamps: Stamps }> {
  const { file } = document
  // A layer may appear in any folder up to the workspace's root, or a definition's layers may come to extend this file.
  const folders = fs.existsSync(path.dirname(file)) ? definitionFolders(path.dirname(file)) : []
  const stamps = Object.fromEntries(folders.map((folder) => [folder, stampOf(folder)]))
  const all = await findings(workspace, document, stamps)
  const own = all.filter(({ diagnostic }) => diagnostic.file === file).slice(0, MOST_SHOWN)
  const others = (await errorsElsewhere(workspace, file, all)).map(({ diagnostic, at, severity }): EditorDiagnostic => {
    const top = editorDiagnostic(document, { diagnostic, severity, at: undefined })
    const location = at && workspace.locationOf(at)
    return {
      ...top,
      range: document.rangeOf(firstLineOf(document, { start: 0, end: document.text.length })),
      message: [diagnostic.origin, messageFor(diagnostic)].filter(Boolean).join('  '),
      ...(location && { relatedInformation: [{ location, message: messageFor(diagnostic) }] }),
    }
  })
  const hinted = (await hints(workspace, document)).map(({ diagnostic }) => diagnostic)
  return { items: [...own.map((each) => editorDiagnostic(document, each)), ...others, ...hinted], stamps }
}
