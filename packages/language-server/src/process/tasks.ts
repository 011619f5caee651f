// Entry point: the task module with which the server's runner answers for the files beneath one `jeson.config.ts`.
import { loadDefinitions, serveTasks } from '@jeson/project'
import { answer, type FeatureRequest } from '../features.js'
import type { OpenText } from '../model/document.js'
import { type EditorInfo, Workspace } from '../model/workspace.js'

interface Question {
  readonly request: FeatureRequest
  readonly editor: EditorInfo
  /** What has changed since the last question. A file with no text was closed. */
  readonly changes: readonly { readonly file: string; readonly text: OpenText | undefined }[]
}

export type EditorTasks = { answer(question: Question): Promise<unknown> }

serveTasks(async (definitionFile): Promise<EditorTasks> => {
  const definitions = await loadDefinitions(definitionFile)
  let workspace: Workspace | undefined
  return {
    answer({ request, editor, changes }) {
      workspace ??= new Workspace(editor, definitions)
      for (const { file, text } of changes) workspace.setText(file, text)
      return answer(workspace, request)
    },
  }
})
