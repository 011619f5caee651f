// Finds an installed browser.
import fs from 'node:fs'
import path from 'node:path'

/** The path in the variable of the browser's name, such as `FIREFOX`, or else the first of `commands` on PATH. */
export function findBrowser(name, commands) {
  const variable = name.toUpperCase()
  const folders = process.env.PATH.split(path.delimiter)
  const candidates = commands.flatMap((command) => folders.map((folder) => path.join(folder, command)))
  const found = process.env[variable] ?? candidates.find((file) => fs.existsSync(file))
  if (!found) throw new Error(`${name} is not on PATH. Install it, or set ${variable} to its path.`)
  return found
}
