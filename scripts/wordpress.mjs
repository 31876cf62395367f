// Starts a throwaway WordPress on loopback, with the plugin of demo/wordpress. It needs Debian's packages wordpress,
// php-cli, php-mysql and mariadb-server. Run it by itself to try the plugin by hand.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { PROJECT, startServer } from './static-server.mjs';

const WORDPRESS = process.env.WORDPRESS_PATH ?? '/usr/share/wordpress';
const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };

const config = (socket, origin) => `<?php
define('DB_NAME', 'wordpress'); define('DB_USER', 'root'); define('DB_PASSWORD', ''); define('DB_HOST', 'localhost:${socket}'); define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', '${origin}'); define('WP_SITEURL', '${origin}');
define('WP_HTTP_BLOCK_EXTERNAL', true); define('DISABLE_WP_CRON', true); define('AUTOMATIC_UPDATER_DISABLED', true);
$table_prefix = 'wp_';
defined('ABSPATH') || define('ABSPATH', __DIR__ . '/');
require_once ABSPATH . 'wp-settings.php';
`;

const THEME =
  '<!doctype html><html <?php language_attributes(); ?>><meta charset="utf-8"><?php wp_head(); ?><body><main><?php while (have_posts()) { the_post(); the_content(); } ?></main><?php wp_footer(); ?>';

async function until(isDone, what) {
  for (let tries = 0; tries < 300; tries++) {
    if (await isDone()) return;
    await sleep(200);
  }
  throw new Error(`${what} did not start.`);
}

function copySite(site, socket, origin) {
  // Some of Debian's links lead to packages that are only recommended.
  execFileSync('sh', ['-c', 'cp -rL "$0" "$1" 2>/dev/null; test -f "$1/wp-settings.php"', WORDPRESS, site]);
  writeFileSync(join(site, 'wp-config.php'), config(socket, origin));
  cpSync(join(PROJECT, 'demo/wordpress'), join(site, 'wp-content/plugins'), { recursive: true });
  for (const script of ['schema-form.classic.js', 'schema-form.classic-extras.js']) {
    cpSync(join(PROJECT, 'dist', script), join(site, 'wp-content/plugins/schema-form', script));
  }
  cpSync(join(PROJECT, 'schemas'), join(site, 'schemas'), { recursive: true });
  mkdirSync(join(site, 'wp-content/themes/plain'), { recursive: true });
  writeFileSync(join(site, 'wp-content/themes/plain/style.css'), '/* Theme Name: Plain */');
  writeFileSync(join(site, 'wp-content/themes/plain/index.php'), THEME);
}

export async function startWordPress() {
  if (!existsSync(WORDPRESS))
    throw new Error(
      `There is no WordPress in ${WORDPRESS}. Run: apt-get install wordpress php-cli php-mysql mariadb-server`,
    );
  const folder = mkdtempSync(join(tmpdir(), 'schema-form-wordpress-'));
  const [site, socket, password] = [join(folder, 'site'), join(folder, 'database.sock'), randomUUID()];
  const servers = [];
  const stop = async () => {
    await Promise.all(servers.map((server) => server.kill() && once(server, 'exit')));
    rmSync(folder, { recursive: true, force: true });
  };
  /** Runs PHP inside the site, and gives what it prints. */
  const php = (code, before = '') =>
    execFileSync(
      'php',
      ['-r', `${before} $_SERVER['HTTP_HOST'] = '127.0.0.1'; require '${site}/wp-load.php'; ${code}`],
      { encoding: 'utf8', stdio: ['ignore', 'pipe', 'ignore'] },
    );

  try {
    const database = [
      '--no-defaults',
      `--datadir=${join(folder, 'data')}`,
      `--tmpdir=${folder}`,
      `--user=${userInfo().username}`,
    ];
    execFileSync('mariadb-install-db', [...database, '--auth-root-authentication-method=normal', '--skip-test-db'], {
      env,
      stdio: 'ignore',
    });
    servers.push(
      spawn('mariadbd', [...database, `--socket=${socket}`, `--pid-file=${join(folder, 'pid')}`, '--skip-networking'], {
        env,
        stdio: 'ignore',
      }),
    );
    await until(() => existsSync(socket), 'MariaDB');
    execFileSync('mariadb', [
      '--no-defaults',
      `--socket=${socket}`,
      '--user=root',
      '--execute=CREATE DATABASE wordpress',
    ]);

    const { origin, close } = await startServer();
    await close();
    copySite(site, socket, origin);
    servers.push(spawn('php', ['-S', new URL(origin).host, '-t', site], { stdio: 'ignore' }));
    await until(
      () =>
        fetch(`${origin}/schemas/watershed.json`).then(
          ({ ok }) => ok,
          () => false,
        ),
      'PHP',
    );
    php(
      `require_once ABSPATH . 'wp-admin/includes/upgrade.php'; wp_install('Test', 'admin', 'admin@example.org', false, '', '${password}');`,
      "define('WP_INSTALLING', true); function wp_new_blog_notification() {} ",
    );
    const postId = php(`
      require_once ABSPATH . 'wp-admin/includes/plugin.php';
      activate_plugin('schema-form/schema-form.php'); switch_theme('plain'); update_option('show_avatars', 0); update_option('permalink_structure', '');
      wp_insert_user(['user_login' => 'author', 'user_pass' => '${password}', 'role' => 'editor']);
      echo wp_insert_post(['post_status' => 'publish', 'post_author' => 1, 'post_title' => 'A run', 'post_content' => '[schema_form src="/schemas/watershed.json"]']);`);
    return { origin, password, postId, pageUrl: `${origin}/?p=${postId}`, php, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { origin, pageUrl, password, stop } = await startWordPress();
  console.log(`Log in at ${origin}/wp-login.php as admin, with the password ${password}\nThe form is at ${pageUrl}`);
  process.once('SIGINT', stop);
}
