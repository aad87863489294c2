"""The formats a report can be exported in."""

from collections.abc import Callable
from dataclasses import dataclass

from fiche112.reports.model import Report
from fiche112.reports.text import report_text


@dataclass(frozen=True)
class Format:
    media_type: str
    extension: str
    render: Callable[[Report], bytes]


# These two are imported on first use, which shortens a server's start.
def _pdf(report: Report) -> bytes:
    from fiche112.reports.pdf import report_pdf

    return report_pdf(report)


def _fhir(report: Report) -> bytes:
    from fiche112.reports.fhir import report_fhir

    return report_fhir(report)


FORMATS = {
    "pdf": Format("application/pdf", "pdf", _pdf),
    "text": Format("text/plain; charset=utf-8", "txt", lambda r: report_text(r).encode()),
    "json": Format("application/json", "json", lambda r: r.model_dump_json(indent=2).encode()),
    "fhir": Format("application/fhir+json", "fhir.json", _fhir),
}
