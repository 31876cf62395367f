// Serves the demo, and rebuilds the module scripts in dist/ whenever their source changes.
import { watch } from 'rollup';
import { development } from '../rollup.config.mjs';

// Like the real build, this prints no warnings: they are about the libraries' own code.
const watcher = watch({ ...development, logLevel: 'silent' });

watcher.on('event', async (event) => {
  if (event.code === 'BUNDLE_END') console.log(`Built dist/ in ${(event.duration / 1000).toFixed(1)} s.`);
  if (event.code === 'ERROR') console.error(`The build failed: ${event.error.message}`);
  await event.result?.close();
});

await import('./serve.mjs');
