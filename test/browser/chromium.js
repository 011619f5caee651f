import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright-core'

export function chromiumPath() {
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)),
  )
  const found = process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file))
  if (!found) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM to its path.')
  return found
}

export const launch = () => chromium.launch({ executablePath: chromiumPath(), args: ['--disable-quic'] })
