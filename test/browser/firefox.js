// Starts a stock Firefox, which Playwright drives by WebDriver BiDi.
// From 1.65 on, Playwright opens each page with a command that Firefox ESR 153 does not have.
import { firefox } from 'playwright-core-bidi'
import { findBrowser } from './executable.js'

const OFFLINE = {
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.proxy.type': 0,
  'network.captive-portal-service.enabled': false,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
}

export const launch = ({ colorScheme }) =>
  firefox.launch({
    channel: 'moz-firefox',
    executablePath: findBrowser('Firefox', ['firefox-esr', 'firefox']),
    firefoxUserPrefs: {
      ...OFFLINE,
      'layout.css.prefers-color-scheme.content-override': { dark: 0, light: 1 }[colorScheme],
    },
    // Firefox then stops rather than connect to anything but loopback.
    env: { ...process.env, MOZ_DISABLE_NONLOCAL_CONNECTIONS: '1' },
  })
