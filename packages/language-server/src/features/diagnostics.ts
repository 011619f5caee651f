// Diagnostics: those of `jeson check --files-only`, and hints.

import fs from 'node:fs'
import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import type { Place, Span } from '@jeson/core/report'
import { formatPath } from '@jeson/core/values'
import { type Outcome, withoutVariables } from '@jeson/loader/pipeline'
import { definitionFolders, type Stamps, stampsOf } from '@jeson/project'
import { DiagnosticSeverity, type Diagnostic as EditorDiagnostic } from 'vscode-languageserver-types'
import type { Document } from '../model/document.js'
import type { Request } from '../model/request.js'
import type { Workspace } from '../model/workspace.js'
import { hints } from './hints.js'

/** A diagnostic with its offsets, from which the editor's range and the quick fixes are made. */
export interface PlacedDiagnostic {
  readonly diagnostic: Diagnostic
  readonly at: Place | undefined
  readonly severity: DiagnosticSeverity
}

const MAX_SHOWN = 1000

const messageFor = ({ path: keys, message }: Diagnostic): string =>
  (keys?.length ? `${formatPath(keys)}: ` : '') + message

function placedDiagnosticsOf(outcome: Outcome): PlacedDiagnostic[] {
  const { warnings, load } = outcome
  const [errors, places] = outcome.error ? [outcome.error.diagnostics, outcome.places] : [[], []]
  return [
    ...errors.map((diagnostic, index) => ({ diagnostic, at: places[index], severity: DiagnosticSeverity.Error })),
    ...warnings.map((diagnostic, index) => ({
      diagnostic,
      at: load.warnings?.[index]?.at,
      severity: diagnostic.advice ? DiagnosticSeverity.Information : DiagnosticSeverity.Warning,
    })),
  ]
}

/** A dictionary, which may be the whole file, is marked by its first line. */
function firstLineOf({ text }: Document, { start, end }: Span): Span {
  return { start, end: Math.min(end, start + text.slice(start, end + 1).search(/[\n\r]|$/)) }
}

/** The first error in each other file that stops this one's mode from loading, unless the editor shows it there. */
async function errorsElsewhere(
  workspace: Workspace,
  file: string,
  all: readonly PlacedDiagnostic[],
): Promise<PlacedDiagnostic[]> {
  const firsts = new Map<string | undefined, PlacedDiagnostic>()
  const shown = new Map<string, PlacedDiagnostic[]>()
  for (const placed of all) {
    const { diagnostic, severity } = placed
    const other = diagnostic.file
    // A key that the base lacks is not an overlay's problem.
    const counts = severity === DiagnosticSeverity.Error && other !== file && diagnostic.code !== 'missing-key'
    if (!counts || firsts.has(other)) continue
    if (other !== undefined && workspace.opened(other) && !shown.has(other)) {
      shown.set(other, placedDiagnosticsOf(await workspace.check(workspace.configOf(other))))
    }
    const isSame = ({ diagnostic: each }: PlacedDiagnostic): boolean =>
      each.origin === diagnostic.origin && each.message === diagnostic.message
    if (!shown.get(other ?? '')?.some(isSame)) firsts.set(other, placed)
  }
  return [...firsts.values()]
}

export async function checkDocument(
  workspace: Workspace,
  { file }: Document,
  stamps?: Stamps,
): Promise<PlacedDiagnostic[]> {
  const all = new Map<string, PlacedDiagnostic>()
  const configs = workspace.configsOf(file)
  // No definition reads this file now. Their files are watched, since one of those may come to extend it.
  if (stamps && !configs.some(({ schema }) => schema)) {
    const defined = workspace.definitions.flatMap((each) => workspace.inEveryMode(withoutVariables(each)))
    for (const options of defined) await workspace.check({ ...options, schema: undefined }, stamps)
  }
  for (const options of configs) {
    for (const placed of placedDiagnosticsOf(await workspace.check(options, stamps))) {
      all.set(`${placed.at?.source.file} ${placed.at?.start} ${messageFor(placed.diagnostic)}`, placed)
    }
  }
  return [...all.values()]
}

export function editorDiagnostic(document: Document, { diagnostic, at, severity }: PlacedDiagnostic): EditorDiagnostic {
  const range = document.rangeOf(firstLineOf(document, at ?? { start: 0, end: 0 }))
  return { range, severity, code: diagnostic.code, source: 'jeson', message: messageFor(diagnostic) }
}

/** `stamps` has what on disk the diagnostics depend on. */
export async function diagnostics({
  workspace,
  document,
}: Request): Promise<{ items: EditorDiagnostic[]; stamps: Stamps }> {
  const { file } = document
  // A layer may appear in any folder up to the workspace's root, or a definition's layers may come to extend this file.
  const folders = fs.existsSync(path.dirname(file)) ? definitionFolders(path.dirname(file)) : []
  const stamps = stampsOf(folders)
  const all = await checkDocument(workspace, document, stamps)
  const own = all.filter(({ diagnostic }) => diagnostic.file === file).slice(0, MAX_SHOWN)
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
