"""Projects as nested keys: YAML, JSON, or a dictionary."""

import json
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from .. import schema, yaml_source
from ..errors import InputError, Location, Problem, Refusal
from ..project import SETTINGS
from ..wording import Message
from .decoding import decode
from .limits import MAX_DOCUMENT_BYTES, refuse_large
from .raw import Cell, Entry, Record, Source

Locate = Callable[[Sequence[str | int]], Location]


class _ProjectFile(schema.Strict):
    format: Any = None
    norm: Any = None
    title: Any = None
    catalogue: Any = None
    force_map: Any = None
    object: Any = None
    code: Any = None
    organisation: Any = None
    author: Any = None
    checked_by: Any = None
    date: Any = None
    units: dict[str, str] | None = None
    elements: list[dict[str, Any]]


def read_yaml(data: bytes, file: str) -> Source:
    refuse_large(len(data), MAX_DOCUMENT_BYTES)
    document = yaml_source.load(decode(data), file)
    return _read(document.data, document.locate)


def read_json(data: bytes, file: str) -> Source:
    refuse_large(len(data), MAX_DOCUMENT_BYTES)
    try:
        return read_mapping(json.loads(decode(data), object_pairs_hook=_without_repeats, parse_int=str), file)
    except json.JSONDecodeError as error:
        raise InputError(
            [Problem(Location(file, line=error.lineno), Message("file.syntax", detail=error.msg))]
        ) from None
    except RecursionError:
        raise Refusal(Message("file.too_nested", depth=yaml_source.MAX_DEPTH, values=yaml_source.MAX_VALUES)) from None


def read_mapping(data: Mapping[str, Any], file: str = "") -> Source:
    def locate(path: Sequence[str | int]) -> Location:
        steps = "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in path)
        return Location(file, path=steps.lstrip(".") or None)

    return _read(data, locate)


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for key, value in pairs:
        if key in mapping:
            raise Refusal(Message("file.repeated_key", name=key))
        mapping[key] = value
    return mapping


def _read(data: object, locate: Locate) -> Source:
    def record(values: Mapping[str, Any], *path: str | int) -> Record:
        places = {key: locate((*path, key)) for key in values}
        return Record(locate(path), [Entry(Cell(key, at), Cell(values[key], at)) for key, at in places.items()])

    project = schema.validate(_ProjectFile, data, locate)
    source = Source(
        settings={name: Cell(getattr(project, name), locate([name])) for name in SETTINGS},
        units=record(project.units or {}, "units").entries,
    )
    for index, values in enumerate(project.elements):
        element = record({key: value for key, value in values.items() if key != "loads"}, "elements", index)
        loads = values.get("loads") or []
        if isinstance(loads, list | tuple) and all(isinstance(load, Mapping) for load in loads):
            element.loads = [record(load, "elements", index, "loads", number) for number, load in enumerate(loads)]
        else:
            source.complain(locate(("elements", index, "loads")), "file.a_list")
        source.elements.append(element)
    return source
