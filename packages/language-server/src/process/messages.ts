// What the server and a definition's process say to each other.

import type { Stamps } from '@jeson/project'
import type { FeatureRequest } from '../features.js'
import type { OpenText } from '../model/document.js'
import type { EditorFacts } from '../model/workspace.js'

export type ToProcess =
  | { readonly kind: 'start'; readonly definitionFile: string; readonly editor: EditorFacts }
  | { readonly kind: 'text'; readonly file: string; readonly text: OpenText | undefined }
  | { readonly kind: 'request'; readonly id: number; readonly request: FeatureRequest }

export type FromProcess =
  | { readonly kind: 'imports'; readonly stamps: Stamps }
  | { readonly kind: 'ready' }
  | { readonly kind: 'failed'; readonly reason: string }
  | { readonly kind: 'answer'; readonly id: number; readonly result?: unknown; readonly fault?: string }
