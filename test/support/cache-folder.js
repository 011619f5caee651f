// Where the tests keep a program that they install, from one run to the next.
import os from 'node:os'
import path from 'node:path'

export const cacheFolder = (name) =>
  path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'jeson', name)
