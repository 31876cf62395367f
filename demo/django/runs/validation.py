"""Validates a record with jsonschema, and gives its errors in the form that `setErrors` takes."""

import json
import re
from decimal import Decimal

from jsonschema import Draft7Validator, FormatChecker, validators


class Number(Decimal):
    """A number with all its digits. As floats, 0.07 would be no multiple of 0.01."""

    def __repr__(self):
        # jsonschema's messages use this.
        return str(self)


def refuse_constant(name):
    raise ValueError(f"{name} is not JSON")


def parse_exactly(text):
    return json.loads(text, parse_float=Number, parse_constant=refuse_constant)


def validator_for(schema):
    standard = validators.validator_for(schema, default=Draft7Validator)

    def is_integer(_checker, value):
        if not isinstance(value, Number):
            return standard.TYPE_CHECKER.is_type(value, "integer")
        # The draft decides whether 3.0 is an integer.
        return value == value.to_integral_value() and standard.TYPE_CHECKER.is_type(3.0, "integer")

    exact = validators.extend(standard, type_checker=standard.TYPE_CHECKER.redefine("integer", is_integer))
    return exact(schema, format_checker=FormatChecker())


def unknown_keys(group, schema):
    patterns = schema.get("patternProperties", {})
    undeclared = [key for key in group if key not in schema.get("properties", {})]
    return [key for key in undeclared if not any(re.search(pattern, key) for pattern in patterns)]


def located(error):
    """Pairs of path and message. jsonschema reports a missing or unknown key on its group, and not on its field."""
    path = tuple(error.absolute_path)
    if error.validator == "required":
        missing = [key for key in error.validator_value if key not in error.instance]
        return [((*path, key), "This field is required.") for key in missing]
    if error.validator == "additionalProperties":
        return [((*path, key), "This field is not allowed.") for key in unknown_keys(error.instance, error.schema)]
    return [(path, error.message)]


def schema_errors(record, schema):
    pairs = [pair for error in validator_for(schema).iter_errors(record) for pair in located(error)]
    # A group with several missing keys has an error for each, and each of those lists them all.
    return [{"path": list(path), "message": message} for path, message in dict.fromkeys(pairs)]
