"""FHIR R4's data types and its rules for JSON, as far as a report needs them."""

import re
from datetime import datetime
from html import escape
from typing import Any

from fiche112.language import LOCAL_TIME

Element = dict[str, Any]

LOINC = "http://loinc.org"
UCUM = "http://unitsofmeasure.org"
# Characters that a FHIR string, or the XML form of one, cannot hold.
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def hl7(system: str, code: str) -> Element:
    return {"system": f"http://terminology.hl7.org/CodeSystem/{system}", "code": code}


def concept(*codings: Element | None, text: str | None = None) -> Element:
    return {"coding": list(codings), "text": text}


def moment(at: datetime | None) -> str | None:
    return at.astimezone(LOCAL_TIME).isoformat(timespec="seconds") if at else None


def narrative(text: str, lang: str) -> Element:
    """A receiver may show this alone, so `text` must hold all that matters in its resource."""
    lines = "<br/>".join(escape(line) for line in _string(text).split("\n"))
    # No xml:lang: R4's invariant txt-1 lists the attributes that are allowed, and not that one.
    div = f'<div xmlns="http://www.w3.org/1999/xhtml" lang="{lang}">{lines}</div>'
    # Not "generated": the set's notice, for one, is in no other element.
    return {"status": "additional", "div": div}


def tidy(value: Any) -> Any:
    """FHIR has no nulls, and no empty strings, lists or objects. False and 0 stay."""
    if isinstance(value, str):
        return _string(value) or None
    if isinstance(value, list):
        return [item for item in map(tidy, value) if item is not None] or None
    if isinstance(value, dict):
        items = ((name, tidy(item)) for name, item in value.items())
        return {name: item for name, item in items if item is not None} or None
    return value


def _string(text: str) -> str:
    return _FORBIDDEN.sub("\ufffd", text).strip()
