// Waits out the moment for which Windows refuses a rename over a file that a reader or a virus scanner has open.
import { timers } from './builtins.js'

const MEAN_PAUSE = 20
// About a second, which is well within the time that a write to `remoteCache` is given.
const MOST_ATTEMPTS = 40

export const mayBeInUse = (error: unknown): boolean =>
  process.platform === 'win32' && ['EPERM', 'EACCES', 'EBUSY'].includes(`${(error as NodeJS.ErrnoException).code}`)

/** The file may change meanwhile, so `replace` should include any check of what it is about to replace. */
export async function retryWhileInUse(replace: () => void | Promise<void>): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await replace()
    } catch (error) {
      if (attempt === MOST_ATTEMPTS || !mayBeInUse(error)) throw error
    }
    // Writers that check the file at the same times would keep it open for one another.
    await new Promise((resolve) => timers.setTimeout(resolve, 2 * MEAN_PAUSE * Math.random()))
  }
}
