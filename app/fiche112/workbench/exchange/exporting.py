"""A release or a draft as one file."""

from dataclasses import dataclass

from fiche112.triage import InvalidInput
from fiche112.workbench.exchange import folder, po
from fiche112.workbench.exchange.versions import Version

MEDIA_TYPES = {
    "zip": "application/zip",
    "po": "text/x-gettext-translation; charset=utf-8",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


@dataclass(frozen=True)
class Export:
    content: bytes
    media_type: str
    name: str


def export(version: Version, kind: str, lang: str) -> Export:
    """`lang` is that of a PO file's translations, or of a workbook's headings."""
    if kind not in MEDIA_TYPES:
        raise InvalidInput("format", f"must be one of {', '.join(MEDIA_TYPES)}")
    name = f"fiche112-{version.name}"
    if kind == "po":
        if lang not in version.protocol.languages:
            raise InvalidInput("lang", f"must be one of {', '.join(version.protocol.languages)}")
        content, name = po.write(version, lang), f"{name}-{''.join(filter(str.isalnum, lang))}"
    elif kind == "zip":
        content = folder.zipped(version)
    else:
        # Imported here, so that a server starts without openpyxl.
        from fiche112.workbench.exchange import workbook

        content = workbook.write(version, lang)
    return Export(content, MEDIA_TYPES[kind], f"{name}.{kind}")
