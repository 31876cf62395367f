from django.conf import settings
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from .models import Run
from .validation import parse_exactly, schema_errors


@require_http_methods(["GET", "HEAD", "POST"])
def list_runs(request):
    if request.method == "POST":
        return redirect(Run.objects.create(schema_text=settings.RUN_SCHEMA.read_text(encoding="utf-8")))
    return render(request, "runs/list.html", {"runs": Run.objects.only("name").order_by("pk")})


@require_safe
def run_schema(request, pk):
    return HttpResponse(get_object_or_404(Run, pk=pk).schema_text, content_type="application/schema+json")


@require_http_methods(["GET", "HEAD", "POST"])
def edit_run(request, pk):
    # A real site also checks here that this user may edit the run.
    run = get_object_or_404(Run, pk=pk)
    if request.method != "POST":
        return show_form(request, run, run.metadata_text)

    text = request.POST.get("metadata_json", "")
    try:
        record = parse_exactly(text)
        errors = schema_errors(record, parse_exactly(run.schema_text))
    except (ValueError, ArithmeticError, RecursionError):
        problem = "Not saved: the post holds no JSON that the server can read."
        return show_form(request, run, run.metadata_text, problem=problem, status=400)

    name = name_of(record)
    if name and Run.objects.filter(name=name).exclude(pk=run.pk).exists():
        errors.append({"path": ["runName"], "message": f"Another run is already named “{name}”."})
    if errors:
        # The posted text goes back, so that the person's edits are still there.
        return show_form(request, run, text, errors, problem="Not saved: the server found errors.", status=422)

    run.name = name
    run.metadata_text = text
    run.save()
    return redirect("runs")


def name_of(record):
    name = record.get("runName") if isinstance(record, dict) else None
    # JSON can hold half a surrogate pair, and a database cannot.
    return name.encode(errors="replace").decode() if isinstance(name, str) else ""


def show_form(request, run, text, errors=(), problem="", status=200):
    context = {
        "run": run,
        "text": text,
        "errors": errors,
        "problem": problem,
        "size_limit": settings.DATA_UPLOAD_MAX_MEMORY_SIZE,
    }
    return render(request, "runs/edit.html", context, status=status)
