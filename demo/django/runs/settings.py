"""Settings for a demo on your own machine. They are not fit for a public server."""

import os
import secrets
from pathlib import Path

PROJECT = Path(__file__).resolve().parents[1]
REPOSITORY = PROJECT.parents[1]

DEBUG = True
# Nothing that is signed has to outlast a restart.
SECRET_KEY = secrets.token_urlsafe(50)
USE_TZ = True

ROOT_URLCONF = "runs.urls"
INSTALLED_APPS = ["django.contrib.staticfiles", "runs"]
MIDDLEWARE = ["django.middleware.csrf.CsrfViewMiddleware"]
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}]

DEFAULT_AUTO_FIELD = "django.db.models.AutoField"
DATABASES = {
    "default": {
        "ENGINE": "django.db.backends.sqlite3",
        "NAME": os.environ.get("RUNS_DATABASE", PROJECT / "runs.sqlite3"),
    }
}

STATIC_URL = "/static/"
STATICFILES_DIRS = [("schema-form", REPOSITORY / "dist")]

# Django's default. A record is one field of the post, so this is the most that a record can hold.
DATA_UPLOAD_MAX_MEMORY_SIZE = 2_621_440

# The schema that a new run gets.
RUN_SCHEMA = REPOSITORY / "schemas" / "watershed.json"
