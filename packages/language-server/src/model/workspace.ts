// Runs the loader's pipeline over an editor's unsaved texts, with the definitions of one `jeson.config.ts`.

import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Place, Source } from '@jeson/core/report'
import { Disk, diskReader, findExtended, modesOf, realPathOf, toPath } from '@jeson/loader/node'
import {
  DEFAULT_MODE,
  FILES_ONLY,
  type FileSystem,
  type LoadOptions,
  type OpenFile,
  type Outcome,
  type ParseCache,
  runPipeline,
  withoutVariables,
} from '@jeson/loader/pipeline'
import { covering, findDefinitionFile, type Stamps, stampsOf } from '@jeson/project'
import type { Location } from 'vscode-languageserver-types'
import { Document, type OpenText } from './document.js'
import { isResolved, View } from './view.js'

/** What the editor has said about itself. */
export interface EditorInfo {
  folders: readonly string[]
  readonly hasSnippets: boolean
}

/** None for a text that is not on this disk, whose made-up path must not lead to a definition above it. */
export function definitionFileFor(file: string): string | undefined {
  const folder = path.dirname(file)
  return fs.existsSync(folder) ? findDefinitionFile(folder) : undefined
}

type ParseOptions = Pick<OpenFile, 'isBeingTyped' | 'ignoresExtends'>

/** The options that would find a file as a layer, going by its name alone. They have no schema. */
export function namedBy(file: string): LoadOptions {
  const isDropIn = path.dirname(file).endsWith('.d')
  const stem = isDropIn ? path.dirname(file) : file
  const [, name = 'app'] = /^\.(.+?)rc(?:\.|$)/.exec(path.basename(stem)) ?? /^([^.]+)/.exec(path.basename(stem)) ?? []
  return { name, cwd: path.dirname(stem) }
}

/**
 * The editor's open texts laid over the disk, with the definitions that apply to them. Features ask it for a `View` of a
 * file, or to `check` one. The server has one with no definitions, and each definition's process has another.
 */
export class Workspace {
  private readonly open = new Map<string, Document>()
  private buffers = new Map<string, Uint8Array>()
  private readonly parseCache: ParseCache = new Map()

  constructor(
    readonly editor: EditorInfo,
    readonly definitions: readonly LoadOptions[] = [],
  ) {}

  /** Without a text, the file is closed, and the one on disk counts again. */
  setText(file: string, given: OpenText | undefined): void {
    // A new map, since a load that is waiting for an async schema has the old one.
    this.buffers = new Map(this.buffers)
    if (given) {
      this.open.set(file, new Document(file, given.uri, given.text))
      this.buffers.set(file, Buffer.from(given.text))
    } else {
      this.open.delete(file)
      this.buffers.delete(file)
    }
  }

  /** A workspace in which these texts stand in for the files. */
  withTexts(texts: Iterable<Document>): Workspace {
    const copy = new Workspace(this.editor, this.definitions)
    for (const document of [...this.open.values(), ...texts]) copy.setText(document.file, document)
    return copy
  }

  opened(file: string): Document | undefined {
    return this.open.get(file)
  }

  get openFiles(): string[] {
    return [...this.open.keys()]
  }

  /** The one path by which the editor knows a file, whichever links lead to it. */
  private canonical(file: string): string {
    if (this.open.has(file)) return file
    const real = realPathOf(file)
    const folder = this.editor.folders.find((each) => real.startsWith(realPathOf(each) + path.sep))
    const inFolder = folder === undefined ? real : path.join(folder, path.relative(realPathOf(folder), real))
    return this.openFiles.find((each) => realPathOf(each) === real) ?? inFolder
  }

  /** Only for JESON text. A source such as the `defaults` option or a file in another format cannot be edited. */
  documentOf(source: Source): Document | undefined {
    return source.format ? undefined : this.textOf(source)
  }

  /** Nothing for a source with no positions. */
  locationOf(place: Place): Location | undefined {
    return this.textOf(place.source)?.locationOf(place)
  }

  private textOf({ file, text }: Source): Document | undefined {
    if (file === undefined || text === undefined) return undefined
    return this.open.get(file) ?? new Document(file, pathToFileURL(file).href, text)
  }

  /** The options of each definition that reads a file, in the mode that it is for. */
  configsOf(file: string): LoadOptions[] {
    const coveringIn = (definitions: readonly LoadOptions[]): LoadOptions[] =>
      definitions.flatMap((each) => covering(file, withoutVariables(each), this.buffers, this.parseCache) ?? [])
    const defined = coveringIn(this.definitions)
    if (defined.length > 0) return defined
    const named = fs.existsSync(path.dirname(file)) ? coveringIn([namedBy(file)]) : []
    return named.length > 0 ? named : [withoutVariables({ cwd: path.dirname(file), files: [file] })]
  }

  configOf(file: string): LoadOptions {
    return this.configsOf(file)[0] as LoadOptions
  }

  /** The same config in each mode that has a file, its own mode first. */
  inEveryMode(options: LoadOptions): LoadOptions[] {
    const modes = [options.mode ?? DEFAULT_MODE, ...modesOf(options, this.buffers)]
    return [...new Set(modes)].map((mode) => ({ ...options, mode }))
  }

  /** Loads as `jeson check --files-only` does. `stamps` gets all that the result depends on. */
  check(options: LoadOptions, stamps: Stamps = {}, parseOptions: ParseOptions = {}): Promise<Outcome> {
    const readSteadily = diskReader(options, this.buffers)
    const pathsAsNamed = new Map<string | undefined, string>()
    const overBuffers = (fileSystem: FileSystem): FileSystem => ({
      ...fileSystem,
      open: (name, namedAt) => {
        const cwd = path.resolve(toPath(options.cwd ?? ''))
        const from = pathsAsNamed.get(namedAt?.source.file)
        const disk = new Disk(cwd, options.maxSize, this.buffers)
        let asNamed: string
        try {
          asNamed = from ? findExtended(disk, name, from, namedAt) : path.resolve(cwd, name)
        } finally {
          Object.assign(stamps, stampsOf([...disk.states.keys()].filter((each) => !this.buffers.has(each))))
        }
        Object.assign(stamps, stampsOf([asNamed, path.dirname(asNamed)]))
        const file = this.canonical(asNamed)
        if (!pathsAsNamed.has(file)) pathsAsNamed.set(file, asNamed)
        const opened = fileSystem.open(asNamed, namedAt)
        const text = this.open.get(file)?.text
        // Decoding would drop a byte-order mark, which the editor's offsets count.
        const read = text === undefined ? opened.read : () => text
        return { ...opened, ...parseOptions, source: { ...opened.source, file }, read }
      },
    })
    return runPipeline(options, (read) => readSteadily((fileSystem) => read(overBuffers(fileSystem))), {
      filesOnly: FILES_ONLY,
      parseCache: parseOptions.ignoresExtends ? new Map() : this.parseCache,
    })
  }

  /** As much of a config as can be read: all of it, or its layers without what they extend, or this file alone. */
  async view(file: string, options = this.configOf(file)): Promise<View | undefined> {
    const alone = { isBeingTyped: true, ignoresExtends: true }
    const attempts = [
      [options, { isBeingTyped: true }],
      [options, alone],
      [{ ...options, files: [file] }, alone],
    ] as const
    for (const [each, parseOptions] of attempts) {
      const { load } = await this.check(each, {}, parseOptions)
      if (isResolved(load)) return new View(load, each === options)
    }
    return undefined
  }
}
