import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { startWordPress } from '../../scripts/wordpress.mjs';

const { origin, php, stop } = await startWordPress();
after(stop);

const SCHEMA = JSON.stringify({
  properties: { a: {}, n: {}, b: { format: 'password' }, c: { items: { $ref: '#/$defs/c' } }, d: { $ref: 'x.json' } },
  $defs: { c: { allOf: [{ properties: { e: { writeOnly: true } } }] } },
});
const RECORD = '{"a":"Alder","n":12345678901234567890,"b":"SECRET","c":[{"e":"SECRET"}],"d":"SECRET","z":"SECRET"}';
const id = php(`file_put_contents(ABSPATH . 'schemas/s.json', '${SCHEMA}');
  $id = wp_insert_post(['post_status' => 'publish', 'post_content' => '[schema_form src="schemas/s.json" name="水"]']);
  update_post_meta($id, '_schema_form_', '${RECORD}'); echo $id;`);

for (const query of [`p=${id}`, `rest_route=/wp/v2/posts/${id}`, 'feed=rss2']) {
  test(`a record of version 0.1.0 is published without its secrets: ${query}`, async () => {
    const text = await (await fetch(`${origin}/?${query}`)).text();
    assert.match(text, /Alder.*12345678901234567890/);
    assert.doesNotMatch(text, /SECRET/);
    assert.ok(text.replaceAll('\\', '').includes(`${origin}/schemas/s.json`));
  });
}

test('names that are not ASCII have keys of their own', () => {
  assert.equal(new Set(php("echo schema_form_name('水'), ' ', schema_form_name('火');").split(' ')).size, 2);
});

test('a save with no login hands the edits back', async () => {
  const body = new URLSearchParams({ action: 'schema_form_save', post_id: id, record_name: 'x', record: '"Birch"' });
  const response = await fetch(`${origin}/wp-admin/admin-post.php`, { method: 'POST', body });
  assert.equal(response.status, 403);
  assert.match(await response.text(), /Birch.*Save again/);
});
