// Finds the configs that share a file, so that references and renames reach every layer and every `$extends`.

import fs from 'node:fs'
import path from 'node:path'
import { textSource } from '@jeson/core/report'
import { Disk, decodeFile } from '@jeson/loader/node'
import { type Load, withoutVariables } from '@jeson/loader/pipeline'
import { unlessRefused, View } from './view.js'
import type { Workspace } from './workspace.js'

/** An editor may have been opened on a home folder. */
const MOST_FOLDERS = 5000

function jesFilesUnder(roots: readonly string[]): string[] {
  const files: string[] = []
  const folders = new Set(roots)
  for (const folder of folders) {
    try {
      for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
        const { name } = entry
        const isSearched = name !== 'node_modules' && (!name.startsWith('.') || name === '.config')
        if (!entry.isDirectory()) files.push(...(name.endsWith('.jes') ? [path.join(folder, name)] : []))
        else if (isSearched && folders.size < MOST_FOLDERS) folders.add(path.join(folder, name))
      }
    } catch {
      // A folder that cannot be listed holds no layer that could be edited.
    }
  }
  return files
}

function mayExtend(file: string, workspace: Workspace): boolean {
  const text = (): string => decodeFile(textSource(undefined), new Disk('').read(file), 'latin1').text
  return (workspace.opened(file)?.text ?? unlessRefused(text) ?? '').includes('$extends')
}

/** Every config, in every mode, that has this file among its layers, or a layer in common with one that has. */
export async function relatedViews(workspace: Workspace, file: string): Promise<View[]> {
  const roots = workspace.editor.folders.filter((folder) => file.startsWith(folder + path.sep))
  const all = new Set([...jesFilesUnder([path.dirname(file), ...roots]), ...workspace.openFiles])
  const starts = new Set([file, ...[...all].filter((each) => mayExtend(each, workspace))])
  const configs = [...[...starts].flatMap((start) => workspace.configsOf(start)), ...workspace.definitions]
  const views = new Map<string, View>()
  for (const options of configs.flatMap((each) => workspace.inEveryMode(withoutVariables(each)))) {
    const { load } = await workspace.check(options, {}, { isBeingTyped: true })
    const view = load.resolution && new View(load as Load)
    if (view) views.set(view.files.join('\0'), view)
  }

  const files = new Set([file])
  const related = new Set<View>()
  for (const shared of files) {
    for (const view of [...views.values()].filter((each) => each.files.includes(shared))) {
      related.add(view)
      for (const each of view.files) files.add(each)
    }
  }
  return [...related]
}
