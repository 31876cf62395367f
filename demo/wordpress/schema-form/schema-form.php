<?php
/**
 * Plugin Name: schema-form
 * Description: [schema_form src="URL" name="metadata"] shows a form, and saves its record with the post.
 * Version: 0.1.0
 * License: MIT
 */

defined( 'ABSPATH' ) || exit;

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
	$name       = sanitize_key( $attributes['name'] );
	$record     = (string) get_post_meta( $post_id, schema_form_meta_key( $name ), true );
	wp_enqueue_script( 'schema-form', plugins_url( 'schema-form.classic.js', __FILE__ ), array(), '0.1.0', true );

	// esc_attr() would leave "&amp;" in a record as it is, and the browser would then read it as "&".
	$value  = str_replace( array( '[', ']' ), array( '&#91;', '&#93;' ), htmlspecialchars( $record, ENT_QUOTES, 'UTF-8' ) );
	$shared = sprintf( 'src="%s" value="%s"', esc_url( $attributes['src'] ), $value );
	if ( ! current_user_can( 'edit_post', $post_id ) ) {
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
	check_admin_referer( schema_form_nonce_action( $post_id, $name ) );
	if ( ! current_user_can( 'edit_post', $post_id ) ) {
		wp_die( 'You may not edit this record.', 403 );
	}
	$record = wp_unslash( $_POST['record'] ?? null );
	if ( ! is_string( $record ) || ( null === json_decode( $record, true ) && JSON_ERROR_NONE !== json_last_error() ) ) {
		wp_die( 'The record is not JSON, and was not saved.', 400 );
	}
	// The text is stored as it came, since decoding it would round numbers. update_post_meta() takes slashes off again.
	update_post_meta( $post_id, schema_form_meta_key( $name ), wp_slash( $record ) );
	wp_safe_redirect( add_query_arg( 'schema_form_saved', $name, get_permalink( $post_id ) ), 303 );
	exit;
}

add_shortcode( 'schema_form', 'schema_form_shortcode' );
add_action( 'admin_post_schema_form_save', 'schema_form_save' );
