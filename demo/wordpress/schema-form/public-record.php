<?php
/** What visitors may read of a record: the values that the schema describes and does not mark as secret. */

defined( 'ABSPATH' ) || exit;

/** A JSON string or number. */
const SCHEMA_FORM_TOKEN = '/"(?:[^"\\\\]++|\\\\.)*+"|-?\d[\d.eE+-]*+/';

/** The schema at a URL, if it is a JSON file of this site. */
function schema_form_read_schema( string $url ) {
	$folders = array( content_url( '/' ) => WP_CONTENT_DIR . '/', site_url( '/' ) => ABSPATH );
	foreach ( $folders as $base => $folder ) {
		if ( 0 !== strpos( $url, $base ) ) {
			continue;
		}
		$path = rawurldecode( explode( '?', substr( $url, strlen( $base ) ) )[0] );
		if ( 0 === validate_file( $path ) && is_file( $folder . $path ) ) {
			return json_decode( file_get_contents( $folder . $path ), true );
		}
	}
	return null;
}

/** The target of a JSON pointer in the same file, or null. */
function schema_form_resolve( $ref, array $root ) {
	if ( ! is_string( $ref ) || ! preg_match( '~^#(/|$)~', $ref ) ) {
		return null;
	}
	$target = $root;
	foreach ( array_slice( explode( '/', rawurldecode( $ref ) ), 1 ) as $step ) {
		$target = $target[ strtr( $step, array( '~1' => '/', '~0' => '~' ) ) ] ?? null;
	}
	return $target;
}

/** All the schemas that may apply to one value. Null if any is secret or cannot be followed. */
function schema_form_public_schemas( array $pending, array $root ): ?array {
	$found = array();
	while ( $pending ) {
		$schema = array_pop( $pending );
		if ( is_bool( $schema ) || in_array( $schema, $found, true ) ) {
			continue;
		}
		if ( ! is_array( $schema ) ) {
			return null;
		}
		$formats    = array( $schema['format'] ?? '', $schema['options']['inputAttributes']['type'] ?? '' );
		$is_secret  = ! empty( $schema['writeOnly'] ) || in_array( 'password', $formats, true );
		$has_own_id = isset( $schema['$id'] ) && $schema !== $root;
		if ( $is_secret || $has_own_id || isset( $schema['$dynamicRef'] ) || isset( $schema['$recursiveRef'] ) ) {
			return null;
		}
		$found[] = $schema;
		if ( isset( $schema['$ref'] ) ) {
			$pending[] = schema_form_resolve( $schema['$ref'], $root );
		}
		foreach ( array( 'allOf', 'anyOf', 'oneOf', 'dependentSchemas', 'dependencies', 'extends', 'type', 'then', 'else' ) as $keyword ) {
			$value = $schema[ $keyword ] ?? null;
			if ( is_array( $value ) ) {
				$is_single = 'then' === $keyword || 'else' === $keyword || ( 'extends' === $keyword && ! isset( $value[0] ) );
				$pending   = array_merge( $pending, $is_single ? array( $value ) : array_values( array_filter( $value, 'is_array' ) ) );
			}
		}
	}
	return $found ?: null;
}

/** What one schema says of a member (a string) or an item (an integer). */
function schema_form_child_schemas( array $schema, $key ): array {
	if ( is_int( $key ) ) {
		$items = $schema['items'] ?? null;
		$rest  = isset( $items[0] ) ? ( $items[ $key ] ?? $schema['additionalItems'] ?? null ) : $items;
		return array( $schema['prefixItems'][ $key ] ?? $rest ?? $schema['unevaluatedItems'] ?? true, $schema['contains'] ?? true );
	}
	$found = isset( $schema['properties'][ $key ] ) ? array( $schema['properties'][ $key ] ) : array();
	foreach ( (array) ( $schema['patternProperties'] ?? array() ) as $pattern => $child ) {
		$matches = @preg_match( "\x01$pattern\x01u", $key );
		if ( 0 !== $matches ) {
			// A pattern that PHP cannot read gives null, which withholds the member.
			$found[] = $matches ? $child : null;
		}
	}
	return $found ?: array( $schema['additionalProperties'] ?? $schema['unevaluatedProperties'] ?? true );
}

/** The JSON text of a tagged value's public part, or null. */
function schema_form_public_json( $value, array $schemas, array $root ): ?string {
	$schemas = schema_form_public_schemas( $schemas, $root );
	if ( null === $schemas ) {
		return null;
	}
	if ( is_string( $value ) ) {
		return 'n' === $value[0] ? substr( $value, 1 ) : wp_json_encode( substr( $value, 1 ) );
	}
	if ( ! is_array( $value ) && ! is_object( $value ) ) {
		return wp_json_encode( $value );
	}
	$parts = array();
	foreach ( $value as $tagged_key => $child ) {
		$key      = is_int( $tagged_key ) ? $tagged_key : substr( $tagged_key, 1 );
		$children = array_map( fn( $schema ) => schema_form_child_schemas( $schema, $key ), $schemas );
		$json     = schema_form_public_json( $child, array_merge( ...$children ), $root );
		if ( null !== $json ) {
			$parts[] = is_int( $key ) ? $json : wp_json_encode( $key ) . ":$json";
		}
	}
	return sprintf( is_array( $value ) ? '[%s]' : '{%s}', implode( ',', $parts ) );
}

function schema_form_public_record( string $record, $schema ): string {
	if ( '' === $record || ! is_array( $schema ) ) {
		return '';
	}
	// Decoding would round numbers, so they travel as strings tagged "n", and real strings are tagged "s".
	$tag    = fn( $match ) => '"' === $match[0][0] ? '"s' . substr( $match[0], 1 ) : '"n' . $match[0] . '"';
	$tagged = json_decode( (string) preg_replace_callback( SCHEMA_FORM_TOKEN, $tag, $record ) );
	return null === $tagged ? '' : (string) schema_form_public_json( $tagged, array( $schema ), $schema );
}
