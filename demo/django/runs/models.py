from django.db import models
from django.urls import reverse


class Run(models.Model):
    """A model run. Its schema and record are text, since a JSONField may reorder keys and round numbers."""

    name = models.TextField(blank=True)
    schema_text = models.TextField()
    # NULL until it is first saved.
    metadata_text = models.TextField(null=True)

    def __str__(self):
        return self.name or f"Run {self.pk}"

    def get_absolute_url(self):
        return reverse("edit-run", args=[self.pk])
