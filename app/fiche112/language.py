"""Interface text, dates and numbers in the user's language."""

from collections.abc import Callable, Mapping
from datetime import datetime
from functools import cache
from io import BytesIO
from zoneinfo import ZoneInfo

from babel import Locale, UnknownLocaleError
from babel.dates import format_datetime
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po
from babel.numbers import format_decimal
from babel.support import Translations

from fiche112.resources import LOCALES

LANGUAGES = {"nl": "Nederlands", "fr": "Français"}
DEFAULT_LANGUAGE = "nl"
LOCAL_TIME = ZoneInfo("Europe/Brussels")


@cache
def translations(lang: str) -> Translations:
    """All catalogues of one language, compiled in memory so that there is no build step."""
    merged = Translations()
    for path in sorted((LOCALES / lang).glob("*.po")):
        compiled = BytesIO()
        with path.open("rb") as file:
            write_mo(compiled, read_po(file, locale=lang))
        compiled.seek(0)
        catalogue = Translations(compiled)
        merged.merge(catalogue)
        merged.plural = catalogue.plural
    return merged


def worded(lang: str, replaced: Mapping[str, str]) -> Callable[[str], str]:
    """The language's gettext, with a protocol set's own words going first."""
    gettext = translations(lang).gettext
    return lambda message: replaced.get(message) or gettext(message)


@cache
def colon(lang: str) -> str:
    """What ends a label that a person reads. French puts a no-break space before it."""
    _ = translations(lang).gettext
    return _("%(label)s:") % {"label": ""}


def labelled(label: str, value: str, lang: str) -> str:
    """A label and its value, to read. Not for what is stored or parsed."""
    return f"{label}{colon(lang)} {value}"


@cache
def _locale(lang: str) -> Locale:
    """Babel raises for a language that it does not know in Belgium, and a set may have one."""
    try:
        return Locale(lang.lower(), "BE")
    except UnknownLocaleError:
        return Locale(DEFAULT_LANGUAGE, "BE")


def format_number(value: float, lang: str, decimals: int = 1) -> str:
    return format_decimal(value, format="0." + "#" * decimals, locale=_locale(lang))


def format_time(moment: datetime, lang: str, pattern: str = "dd/MM/yyyy HH:mm:ss") -> str:
    """A moment in Brussels time."""
    return format_datetime(moment, pattern, tzinfo=LOCAL_TIME, locale=_locale(lang))


def format_moment(moment: datetime, lang: str, pattern: str = "dd/MM/yyyy HH:mm:ss") -> str:
    """As `format_time`; in the hour that comes twice in autumn, it says which of the two."""
    _, local = translations(lang).gettext, moment.astimezone(LOCAL_TIME)
    text = format_time(moment, lang, pattern)
    if local.replace(fold=0).utcoffset() == local.replace(fold=1).utcoffset():
        return text
    season = _("winter time") if local.fold else _("summer time")
    return f"{text} ({season})"
