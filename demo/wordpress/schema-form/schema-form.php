<?php
/**
 * Plugin Name: schema-form
 * Description: [schema_form src="URL" name="metadata"] shows a form, and saves its record with the post.
 * Version: 0.1.0
 * License: MIT
 */

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/public-record.php';

/** sanitize_key() drops what is not ASCII, so such a name gets a hash to tell it from others. */
function schema_form_name( string $name ): string {
	return sanitize_key( $name ) . ( preg_match( '/[^\x00-\x7f]/', $name ) ? '_' . md5( $name ) : '' );
}

/** Version 0.1.0 stored records under the name with no hash. */
function schema_form_stored_record( int $post_id, string $name ): string {
	$record = (string) get_post_meta( $post_id, schema_form_meta_key( schema_form_name( $name ) ), true );
	return '' !== $record ? $record : (string) get_post_meta( $post_id, schema_form_meta_key( sanitize_key( $name ) ), true );
}

/** Hands back a record that was not saved, with a way to send it again. */
function schema_form_offer_retry( int $post_id, string $name, string $record ): void {
	$may_edit = current_user_can( 'edit_post', $post_id );
	$advice   = $may_edit
		? sprintf( 'The page had expired. If these are your edits to “%s”, save them again.', esc_html( get_the_title( $post_id ) ) )
		: sprintf( '<a href="%s" target="_blank">Log in, in a new tab</a>, as someone who may edit the post. Then save again here.', esc_url( wp_login_url() ) );
	$page     = sprintf(
		'<h1>The record was not saved</h1><p>%s</p><form method="post" action="%s"><input type="hidden" name="action" value="schema_form_save"><input type="hidden" name="post_id" value="%d"><input type="hidden" name="record_name" value="%s"><input type="hidden" name="_wpnonce" value="%s"><textarea name="record" aria-label="Your edits" rows="12" style="width:100%%" readonly>%s</textarea><p><button class="button">Save again</button></p></form>',
		$advice,
		esc_url( admin_url( 'admin-post.php' ) ),
		$post_id,
		esc_attr( $name ),
		$may_edit ? esc_attr( wp_create_nonce( schema_form_nonce_action( $post_id, $name ) ) ) : '',
		esc_textarea( $record )
	);
	wp_die( $page, 'The record was not saved', 403 );
}

/** The underscore keeps it out of the editor's custom fields, and the prefix away from other plugins' keys. */
function schema_form_meta_key( string $name ): string {
	return '_schema_form_' . $name;
}

function schema_form_nonce_action( int $post_id, string $name ): string {
	return "schema_form_save_{$post_id}_{$name}";
}

function schema_form_shortcode( $attributes ): string {
	$attributes = shortcode_atts( array( 'src' => '', 'name' => 'metadata' ), $attributes, 'schema_form' );
	$post_id    = (int) get_the_ID();
	$name       = schema_form_name( $attributes['name'] );
	$record     = schema_form_stored_record( $post_id, $attributes['name'] );
	// esc_url() would take the first part of a relative path for a host.
	$src           = '' === $attributes['src'] ? '' : WP_Http::make_absolute_url( $attributes['src'], site_url( '/' ) );
	$is_syndicated = is_feed() || ( defined( 'REST_REQUEST' ) && REST_REQUEST );
	$shows_form    = ! $is_syndicated && current_user_can( 'edit_post', $post_id );
	if ( ! $shows_form ) {
		$record = schema_form_public_record( $record, schema_form_read_schema( $src ) );
	}
	wp_enqueue_script( 'schema-form', plugins_url( 'schema-form.classic.js', __FILE__ ), array(), '0.1.0', true );

	// esc_attr() would leave "&amp;" in a record as it is, and the browser would then read it as "&".
	$value  = str_replace( array( '[', ']' ), array( '&#91;', '&#93;' ), htmlspecialchars( $record, ENT_QUOTES, 'UTF-8' ) );
	$shared = sprintf( 'src="%s" value="%s"', esc_url( $src ), $value );
	if ( ! $shows_form ) {
		return '' === $record ? '' : "<schema-form $shared mode=\"view\"></schema-form>";
	}

	$is_saved = ( $_GET['schema_form_saved'] ?? null ) === $name;
	return sprintf(
		'<form method="post" action="%s">%s<input type="hidden" name="action" value="schema_form_save"><input type="hidden" name="post_id" value="%d"><input type="hidden" name="record_name" value="%s"><input type="hidden" name="_wpnonce" value="%s"><schema-form name="record" %s></schema-form><p><button class="wp-element-button">Save</button></p></form>',
		esc_url( admin_url( 'admin-post.php' ) ),
		$is_saved ? '<p role="status">The record was saved.</p>' : '',
		$post_id,
		esc_attr( $name ),
		esc_attr( wp_create_nonce( schema_form_nonce_action( $post_id, $name ) ) ),
		$shared
	);
}

function schema_form_save(): void {
	$post_id = absint( $_POST['post_id'] ?? 0 );
	$name    = sanitize_key( $_POST['record_name'] ?? '' );
	$record = wp_unslash( $_POST['record'] ?? null );
	if ( ! is_string( $record ) || ( null === json_decode( $record, true ) && JSON_ERROR_NONE !== json_last_error() ) ) {
		wp_die( 'The record is not JSON, and was not saved.', 400 );
	}
	$has_nonce = wp_verify_nonce( sanitize_key( $_POST['_wpnonce'] ?? '' ), schema_form_nonce_action( $post_id, $name ) );
	if ( ! $has_nonce || ! current_user_can( 'edit_post', $post_id ) ) {
		schema_form_offer_retry( $post_id, $name, $record );
	}
	// The text is stored as it came, since decoding it would round numbers. update_post_meta() takes slashes off again.
	update_post_meta( $post_id, schema_form_meta_key( $name ), wp_slash( $record ) );
	// Page caches listen for the clean_post_cache action.
	clean_post_cache( $post_id );
	wp_safe_redirect( add_query_arg( 'schema_form_saved', $name, get_permalink( $post_id ) ), 303 );
	exit;
}

add_shortcode( 'schema_form', 'schema_form_shortcode' );
add_action( 'admin_post_schema_form_save', 'schema_form_save' );
add_action( 'admin_post_nopriv_schema_form_save', 'schema_form_save' );
