"""Reads cases as JSON from standard input, and prints what Python's `re` and jsonschema make of each."""
import json
import re
import sys
import warnings

from jsonschema import Draft4Validator, RefResolver

warnings.simplefilter("ignore")


class OfflineResolver(RefResolver):
    def resolve_remote(self, uri):
        raise LookupError(f"{uri} would be fetched")


def of_pattern(case):
    pattern = re.compile(case["pattern"])
    return [bool(pattern.search(text)) for text in case["texts"]]


def of_schema(case):
    schema = json.loads(case["schema"])
    Draft4Validator.check_schema(schema)
    validator = Draft4Validator(schema, resolver=OfflineResolver.from_schema(schema, id_of=Draft4Validator.ID_OF))
    return [not list(validator.iter_errors(json.loads(record))) for record in case["records"]]


def outcome(case):
    try:
        return {"passes": of_pattern(case) if "pattern" in case else of_schema(case)}
    except Exception as error:
        return {"crash": f"{type(error).__name__}: {error}"[:200]}


json.dump([outcome(case) for case in json.load(sys.stdin)], sys.stdout)
