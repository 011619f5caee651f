// Finds the configs that share a file, so that references and renames reach every layer and every `$extends`.

import fs from 'node:fs'
import path from 'node:path'
import { textSource, unlessRefused } from '@jeson/core/report'
import { Disk, decodeFile } from '@jeson/loader/node'
import { type LoadOptions, withoutVariables } from '@jeson/loader/pipeline'
import { DEFINITION_FILES, entriesOf, findDefinitionFile } from '@jeson/project'
import type { View } from './view.js'
import { definitionFileFor, namedBy, type Workspace } from './workspace.js'

/** An editor may have been opened on a home folder. */
const MAX_FOLDERS = 5000
/** A larger `.json` file is data. */
const MAX_FILE_SIZE = 2 ** 21

function configFilesUnder(root: string): string[] {
  const files: string[] = []
  const folders = new Set([root])
  for (const folder of folders) {
    for (const entry of entriesOf(folder)) {
      const { name } = entry
      const isSearched = name !== 'node_modules' && (!name.startsWith('.') || name === '.config')
      const isConfig = /\.(jes|json)$/.test(name) || DEFINITION_FILES.includes(name)
      if (!entry.isDirectory() && isConfig) files.push(path.join(folder, name))
      if (entry.isDirectory() && isSearched && folders.size < MAX_FOLDERS) folders.add(path.join(folder, name))
    }
  }
  return files
}

const textOnDisk = (file: string): string =>
  unlessRefused(() => decodeFile(textSource(undefined), new Disk('', MAX_FILE_SIZE).read(file), 'latin1').text) ?? ''

const mentions = (word: string, file: string, workspace: Workspace): boolean =>
  (workspace.opened(file)?.text ?? textOnDisk(file)).includes(word)

/** Another package's definition runs in another process, so the paths in its `files` are read from its text. */
function listedConfigs(definitionFile: string): (readonly [string, LoadOptions])[] {
  const cwd = path.dirname(definitionFile)
  return [...textOnDisk(definitionFile).matchAll(/\bfiles:\s*\[([^\]]*)\]/g)].map(([, list = '']) => {
    const paths = [...list.matchAll(/(['"`])([^'"`\n\0]+)\1/g)].map(([, , name = '']) => name)
    return ['', { cwd, files: paths.map((each) => ({ path: each, optional: true })) }] as const
  })
}

/** Other packages' definitions run in other processes, so their `search: { workspace }` is read from their text. */
function workspaceConfigs(workspace: Workspace, files: readonly string[]): (readonly [string, LoadOptions])[] {
  const isOursShared = workspace.definitions.some(({ search }) => search?.workspace)
  return files.flatMap((file) => {
    const definitionFile = file.endsWith('.jes') && fs.existsSync(file) && findDefinitionFile(path.dirname(file))
    const isShared = definitionFile && (isOursShared || mentions('workspace', definitionFile, workspace))
    return isShared ? [[file, { ...namedBy(file), search: { workspace: true } }] as const] : []
  })
}

/** Every config, in every mode, that has this file among its layers, or a layer in common with one that has. */
export async function relatedViews(workspace: Workspace, file: string): Promise<View[]> {
  const found = [path.dirname(file), ...workspace.editor.folders].flatMap(configFilesUnder)
  const isDefinition = (each: string): boolean => DEFINITION_FILES.includes(path.basename(each))
  const all = [...new Set([...found, ...workspace.openFiles])].filter((each) => !isDefinition(each))
  const ours = definitionFileFor(file)
  const starts = new Set([file, ...all.filter((each) => mentions('$extends', each, workspace))])
  const configs = [
    ...[...starts].flatMap((start) => workspace.configsOf(start).map((options) => [start, options] as const)),
    ...workspaceConfigs(workspace, all),
    ...[...new Set(found)].filter((each) => isDefinition(each) && each !== ours).flatMap(listedConfigs),
    ...workspace.definitions.map((options) => ['', options] as const),
  ]
  const views = new Map<string, View>()
  for (const [start, config] of configs) {
    for (const options of workspace.inEveryMode({ ...withoutVariables(config), local: true })) {
      const view = await workspace.view(start, options)
      const key = `${view?.isWhole} ${view?.files.join('\0')}`
      if (view && !views.has(key)) views.set(key, view)
    }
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
