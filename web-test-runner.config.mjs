import { chromeLauncher } from '@web/test-runner';
import { sendKeysPlugin, sendMousePlugin, setViewportPlugin } from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/browser.mjs';

export default {
  files: 'test/browser/**/*.test.js',
  nodeResolve: true,
  hostname: '127.0.0.1',
  // Real keys go to the page that has the focus, so pages take turns.
  concurrency: 1,
  browsers: [chromeLauncher({ launchOptions: await launchOptions(process.env.TEST_BROWSER) })],
  plugins: [sendKeysPlugin(), sendMousePlugin(), setViewportPlugin()],
  filterBrowserLogs: ({ args }) => !String(args[0]).startsWith('Lit is in dev mode'),
  testFramework: { config: { timeout: 60_000 } },
  testsStartTimeout: 120_000,
  testsFinishTimeout: 900_000,
  browserStartTimeout: 120_000,
};
