"""Field types for what users write, and the wording of what is wrong with it."""

import difflib
import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, partial
from typing import Annotated, Any, Literal, get_args, get_origin

from pydantic import BeforeValidator, Field, PlainSerializer, ValidationError, model_validator
from pydantic.fields import FieldInfo

from advisor.model import units
from advisor.model.numerals import one_way
from advisor.model.value import Value

_MOST_FAULTS = 5
_SHORT_FORMS = {
    "d": "bore",
    "id": "bore",
    "shaft_diameter": "bore",
    "od": "outside_diameter",
    "od_max": "outside_diameter_max",
    "max_od": "outside_diameter_max",
    "fr": "radial_load",
    "load": "radial_load",
    "fa": "axial_load",
    "thrust": "axial_load",
    "n": "speed",
    "rpm": "speed",
    "hours": "life",
}
"""What people write for a key that no likeness of spelling would find."""
_WORDINGS = {
    fault: wording
    for faults, wording in {
        "missing": "is required",
        "too_long": "must have at most {max_length} entries, and has {actual_length}; join or remove some",
        "too_short": "must have at least {min_length} entries, and has {actual_length}",
        "string_too_long": "must be at most {max_length} characters long; shorten it",
        "string_too_short": "must not be empty",
        "string_type string_unicode": "must be text",
        "dict_type mapping_type model_type model_attributes_type": "must be a set of keys with values",
        "tuple_type list_type": "must be a list",
        "bool_type bool_parsing": "must be yes or no",
        "int_type int_parsing int_from_float": "must be a whole number",
        "float_type float_parsing finite_number": "must be a number",
    }.items()
    for fault in faults.split()
}
"""For each of pydantic's faults whose own words are a programmer's."""


def quantity(kind: units.Kind, either_way: float | None = None) -> BeforeValidator:
    """Annotates a float that may be written as text with a unit of `kind`."""
    return BeforeValidator(
        partial(units.parse_quantity, kind=kind, either_way=either_way), json_schema_input_type=float | str
    )


def with_unit(kind: units.Kind) -> PlainSerializer:
    """Annotates a quantity that needs a unit on the way in, so that it has one on the way out."""
    return PlainSerializer(lambda value: f"{one_way(value)} {kind.unit}", return_type=str)


def makeup(field: FieldInfo) -> list[Any]:
    """A field's annotation and all that it is made of, with the notes of any `Annotated`."""

    def unwrapped(annotation: object) -> Iterator[object]:
        yield annotation
        if get_origin(annotation) is not Literal:
            for member in get_args(annotation):
                yield from unwrapped(member)

    return [*unwrapped(field.annotation), *field.metadata]


def kind_in(field: FieldInfo) -> units.Kind | None:
    """The kind that `quantity` gave a field."""
    readers = (each.func for each in makeup(field) if isinstance(each, BeforeValidator))
    return next((reader.keywords["kind"] for reader in readers if isinstance(reader, partial)), None)


def plain_name(text: object) -> str:
    """A key or a choice in its canonical spelling: `Radial Load` and `radial-load` give `radial_load`."""
    return re.sub(r"[\s\-]+", "_", unicodedata.normalize("NFKC", str(text)).strip().casefold())


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """The end of an error message: the nearest known name, or all of them."""
    names = list(known)
    near = (
        [_SHORT_FORMS[name]] if _SHORT_FORMS.get(name) in names else [each for each in names if name in each.split("_")]
    )
    near = near if len(near) == 1 else difflib.get_close_matches(name[:60], names, n=1, cutoff=0.6)
    return f"did you mean {near[0]}?" if near else f"use one of {', '.join(names)}"


def choice(literal: Any) -> BeforeValidator:
    """Annotates a Literal whose values are accepted in any letter case."""
    spellings = {plain_name(option): option for option in get_args(literal)}

    def pick(given: object) -> object:
        if not isinstance(given, str | int | float):
            raise ValueError(f"use one of {', '.join(map(str, spellings.values()))}")
        name = plain_name(f"{given:g}" if isinstance(given, float) else given)
        if name not in spellings:
            raise ValueError(f"{str(given)[:40]!r} is not known; {did_you_mean(name, map(str, spellings.values()))}")
        return spellings[name]

    return BeforeValidator(pick)


def _text(given: object) -> str:
    if isinstance(given, Mapping | list | tuple | set):
        raise ValueError("expected text")
    return str(given).encode("utf-8", "replace").decode()


Text = Annotated[str, Field(max_length=2000), BeforeValidator(_text)]
Size = Annotated[float, Field(gt=0), quantity(units.LENGTH)]
Load = Annotated[float, Field(ge=0), quantity(units.FORCE)]
Moment = Annotated[float, Field(ge=0), quantity(units.MOMENT)]
Speed = Annotated[float, Field(ge=0), quantity(units.SPEED)]


@cache
def _keys_of(model: type[Value]) -> dict[str, None]:
    return dict.fromkeys(field.alias or name for name, field in model.model_fields.items())


class Input(Value):
    """A value that users write: keys in any case, blanks left out, and a mistyped key refused."""

    @model_validator(mode="before")
    @classmethod
    def _tidy_keys(cls, given: object) -> object:
        if not isinstance(given, Mapping):
            return given
        known = _keys_of(cls)
        tidy: dict[str, object] = {}
        for key, value in given.items():
            name = key if key in known else plain_name(key)
            if name not in known:
                raise ValueError(f"unknown key {str(key)[:40]!r}; {did_you_mean(name, known)}")
            if name in tidy:
                raise ValueError(f"{name} is given twice; keep one")
            if value is not None and not (isinstance(value, str) and not value.strip()):
                tidy[name] = value
        return tidy


def explain(error: ValidationError) -> str:
    """pydantic's faults, a line each, led by the key. Items of a list are counted from 1."""
    lines = []
    faults = error.errors(include_input=False)
    for fault in faults[:_MOST_FAULTS]:
        place = fault["loc"]
        if fault["type"] == "too_short" and any(
            other["loc"][: len(place)] == place != other["loc"] for other in faults
        ):
            continue  # It is short only of its faulty entries.
        key = "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in place).lstrip(".")
        if wording := _WORDINGS.get(fault["type"]):
            message = wording.format(**fault.get("ctx", {}))
        else:
            message = re.sub(r"^\w+ should", "must", fault["msg"].removeprefix("Value error, "))
        lines.append(f"{key}: {message}" if key else message)
    return "\n".join(lines)
