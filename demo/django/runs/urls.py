from django.urls import path

from . import views

urlpatterns = [
    path("", views.list_runs, name="runs"),
    path("runs/<int:pk>/", views.edit_run, name="edit-run"),
    path("runs/<int:pk>/schema.json", views.run_schema, name="run-schema"),
]
