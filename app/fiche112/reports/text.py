"""A report as plain text, to paste into a dispatch system."""

from fiche112.language import labelled
from fiche112.reports.model import Report
from fiche112.reports.outline import outline


def report_text(report: Report) -> str:
    content = outline(report)
    lines = [content.title.upper(), content.level]
    for section in content.sections:
        lines += ["", section.heading.upper()]
        for label, text in section.lines:
            # Further lines are indented, so typed text cannot pass for a line of the report.
            value = "\n  ".join(text.splitlines())
            lines.append(labelled(label, value, report.lang) if label else f"  {value}")
    lines += ["", content.advice_title.upper()]
    for section in content.advice:
        lines += [section.heading] if section.heading else []
        lines += [f"- {item}" for item in section.items]
    return "\n".join([*lines, "", content.footer, ""])
