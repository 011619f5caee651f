// What the tests do differently on Windows, and under Wine.
import os from 'node:os'

export const isWindows = process.platform === 'win32'
const isWine = isWindows && 'WINEPREFIX' in process.env

/**
 * Wine cannot make links. There, projects that need installed packages go in a folder whose `node_modules` has them.
 * See windows/machine.js.
 */
export const inheritsPackages = isWine
export const installedProjects = inheritsPackages ? 'C:\\Installed Apps' : os.tmpdir()

/** A relative path, or a text with no other slashes, as this system writes it. */
export const native = (text) => (isWindows ? text.replaceAll('/', '\\') : text)

/** How many seeded cases to run. Files and processes are slow under Wine. */
export const caseCount = (usual) => (isWine ? Math.ceil(usual / 10) : usual)
