"""A Django project that edits records with <schema-form>."""
