// The loads that a command makes of several configs and modes, and the names that tell them apart in a report.
import path from 'node:path'
import type { Diagnostic } from '@jeson/core'
import { modesOf } from '@jeson/loader/node'
import { DEFAULT_MODE, type LoadOptions } from '@jeson/loader/pipeline'

export interface Run {
  readonly options: LoadOptions
  /** The default mode, where it has no file and others have. The app may never run in it, so it need not be complete. */
  readonly mayBeIncomplete?: boolean
  /** The config's label, where configs from several folders share a report. */
  readonly service?: string | undefined
}

export function inEveryMode(options: LoadOptions, modes = modesOf(options)): Run[] {
  const usual = options.mode ?? DEFAULT_MODE
  const runs = modes.map((mode) => ({ options: { ...options, mode } }))
  return modes.includes(usual)
    ? runs
    : [{ options: { ...options, mode: usual }, mayBeIncomplete: modes.length > 0 }, ...runs]
}

/** A file's path from the working directory. The name of a remote text stays as it is. */
export const shortPath = (file: string): string => (path.isAbsolute(file) ? path.relative('', file) || '.' : file)

/** Whether configs in different folders call their files by the same names. */
export function haveLikeFiles(configs: readonly LoadOptions[]): boolean {
  const namesOf = ({ files, name = 'app' }: LoadOptions): string[] =>
    files?.map((each) => JSON.stringify(each)) ?? [name]
  return configs.some((one) =>
    configs.some((other) => one.cwd !== other.cwd && namesOf(one).some((name) => namesOf(other).includes(name))),
  )
}

/** For each config its name, or its folder where services in several folders have that name. */
export function labelsOf(configs: readonly Pick<LoadOptions, 'name' | 'cwd'>[]): string[] {
  const all = configs.map(({ name = 'app', cwd = '' }) => ({ name, folder: shortPath(path.resolve(`${cwd}`)) }))
  return all.map(({ name, folder }) => {
    if (all.every((other) => other.name !== name || other.folder === folder)) return name
    return all.every((other) => other.folder !== folder || other.name === name) ? folder : `${folder} (${name})`
  })
}

/** A load names files from its own folder. This names them from the working directory, or else names the service. */
export function fromHere(diagnostic: Diagnostic, service?: string): Diagnostic {
  const { origin = '', file, message } = diagnostic
  if (file === undefined || !path.isAbsolute(file))
    return service === undefined ? diagnostic : { ...diagnostic, message: `${message} (in ${service})` }
  // `app.jes:3:9`, or for a variable `APP_PORT (.env:3)`.
  const [, before, position] = /^([\w.-]+ \((?=.*\)$)|).*?((?::\d+){0,2}\)?)$/s.exec(origin) as RegExpExecArray
  return { ...diagnostic, origin: before + shortPath(file) + position }
}
