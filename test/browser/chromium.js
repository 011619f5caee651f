// Starts the installed Chromium.
import { chromium } from 'playwright-core'
import { findBrowser } from './executable.js'

export const chromiumPath = () => findBrowser('Chromium', ['chromium', 'chromium-browser', 'google-chrome'])

export const launch = () => chromium.launch({ executablePath: chromiumPath(), args: ['--disable-quic'] })
