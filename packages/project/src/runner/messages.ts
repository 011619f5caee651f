// What a runner and its child process send to each other. It travels as JSON, which Node, Bun and Deno all take.
import type { Diagnostic } from '@jeson/core'
import type { Stamps } from '../stamps.js'

/** Diagnostics if the cause has a place of its own, and otherwise a sentence. */
export type Reason = readonly Diagnostic[] | string

export type ToChild =
  | { readonly kind: 'load'; readonly file: string; readonly parentPid: number }
  | { readonly kind: 'task'; readonly id: number; readonly name: string; readonly input: unknown }

export type TaskReply = { readonly result?: unknown; readonly reason?: Reason }

export type FromChild =
  | { readonly kind: 'imports'; readonly stamps: Stamps }
  | { readonly kind: 'loaded' }
  | { readonly kind: 'load-failed' | 'crashed'; readonly reason: Reason }
  | ({ readonly kind: 'reply'; readonly id: number } & TaskReply)
