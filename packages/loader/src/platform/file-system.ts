// All that the pipeline asks of the machine that it runs on. The `node` folder has the answers for a disk.
import type { Place, Problem, Source } from '@jeson/core/report'
import type { ConfigFile } from '../contracts/config-file.js'
import type { Ciphertext } from '../contracts/decrypt.js'
import type { FileEntry } from '../contracts/options.js'
import type { Format } from '../formats/format.js'
import type { Environment, Variable } from './environment.js'

export interface OpenFile {
  /** Names the file, and has no text yet. */
  readonly source: Source
  /** The same for all paths to one file. */
  readonly identity: unknown
  read(): string
  /** The config is what this key of the root holds, as in `package.json`. */
  readonly key?: string
  /** Its format, where its name does not decide that. */
  readonly format?: Format | undefined
  /** It may have been written for cosmiconfig. */
  readonly isRc?: boolean
  /** For an editor, which has use for what can be read of a file that could never be loaded. */
  readonly isBeingTyped?: boolean
  readonly ignoresExtends?: boolean
}

/** What is on the disk and was not read, or was looked for and is not there. Advice is drawn from it. */
export interface PassedOver {
  /** The folders of the optional `files`, if there are several such files and none of their folders exists. */
  readonly missingFolders: readonly string[]
  /** The modes that have files, if a mode was chosen and no file that was found has its name. */
  readonly modes: readonly string[]
  /** Advice on each file that the search would have taken under another extension. */
  readonly otherExtensions: readonly Problem[]
  /** A `.env` file of the project that is not read, because `cwd` is a subfolder. */
  readonly dotenv: Source | undefined
}

/** Gives the plaintext of a sops file, or nothing in a check that has no key. */
export type PlaintextOf = (ciphertext: Ciphertext, source: Source) => string | undefined

/** One load's view of the files. */
export interface FileSystem {
  /** The variables, without those of `.env` files. */
  readonly env: Readonly<Record<string, unknown>>
  /** The process's arguments, after its script. */
  readonly argv: readonly string[]
  /** What the entries of a list such as `files` stand for. */
  expand(entries: readonly FileEntry[], mode: string): readonly (string | ConfigFile)[]
  /** The files that are layers, weakest first. */
  discover(mode: string, warnings: Problem[]): readonly (string | ConfigFile)[]
  /** A relative path starts at `cwd`. If a file named it, at `namedAt`, it starts there, and may be a package's file. */
  open(path: string, namedAt?: Place): OpenFile
  /** The variables over those of the `.env` files. */
  readEnvironment(mode: string, warnings: Problem[], plaintextOf: PlaintextOf): Environment
  /** Absent where there is no disk. `found` is what `discover` gave. */
  passedOver?(mode: string, found: readonly (string | ConfigFile)[]): PassedOver
  /** The file that a `_FILE` variable names. */
  readSecret(variable: Variable): { readonly path: string; readonly text: string }
}

/** Calls `read` as often as it takes for the files to hold still, and gives or throws what the last call did. */
export type SteadyReader = <Result>(read: (fileSystem: FileSystem) => Result) => Result | Promise<Result>

/** A `SteadyReader` that never waits. */
export type SyncReader = <Result>(read: (fileSystem: FileSystem) => Result) => Result

/** Runs `work` now, and gives a function that returns or throws what it did. */
export function attempt<Result>(work: () => Result): () => Result {
  try {
    const result = work()
    return () => result
  } catch (thrown) {
    return () => {
      throw thrown
    }
  }
}
