"""A centre's settings: `settings.toml` in its data folder, overruled by FICHE112_* variables."""

import os
import tomllib
from pathlib import Path

from platformdirs import user_data_path
from pydantic import BaseModel, ConfigDict, Field, IPvAnyAddress, ValidationError, field_validator

from fiche112.protocol.documents import decode, describe_error

PREFIX = "FICHE112_"
FILE = "settings.toml"


class SettingsError(ValueError):
    """A setting that cannot be used; the message says which and why."""


class Settings(BaseModel):
    """docs/deployment.md describes each one."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    database: str | None = Field(default=None, pattern=r"^postgres(ql)?(\+psycopg)?://", repr=False)
    retention_days: int | None = Field(default=None, ge=1, le=36_500)
    sign_in_hours: float = Field(default=13, gt=0, le=24 * 31)
    proxy: IPvAnyAddress | None = None
    threads: int = Field(default=16, ge=4, le=256)
    processes: int = Field(default=1, ge=1, le=64)
    second_director: bool = False

    @field_validator("retention_days", "sign_in_hours", "proxy", "processes", mode="before")
    @classmethod
    def _not_yes_or_no(cls, value: object) -> object:
        # `retention_days = true` would otherwise count as one day.
        if isinstance(value, bool):
            raise ValueError("must not be true or false")
        return value


def data_folder(given: Path | None = None) -> Path:
    chosen = given or os.environ.get(f"{PREFIX}DATA") or user_data_path("fiche112", appauthor=False)
    return Path(chosen).expanduser().absolute()


def load_settings(folder: Path) -> Settings:
    path = folder / FILE
    try:
        values = tomllib.loads(decode(path.read_bytes())) if path.exists() else {}
    except UnicodeDecodeError as error:
        raise SettingsError(f"{path}: unreadable text; save the file as UTF-8") from error
    except (OSError, ValueError) as error:
        raise SettingsError(f"{path}: {error}") from error
    sources = dict.fromkeys(values, str(path))
    for name in Settings.model_fields:
        if value := os.environ.get(variable := PREFIX + name.upper(), "").strip():
            values[name], sources[name] = value, variable
    try:
        return Settings.model_validate(values)
    except ValidationError as error:
        causes = [f"{sources[str(e['loc'][0])]}: {describe_error(e)}" for e in error.errors()]
        raise SettingsError("; ".join(causes)) from None
