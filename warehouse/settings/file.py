"""Reads `rainfade.toml`."""

import tomllib
from pathlib import Path

from pydantic import ValidationError

from warehouse.errors import RainfadeError
from warehouse.folder import parsed_settings
from warehouse.settings import Settings
from warehouse.settings.faults import explain


def read(path: Path) -> Settings:
    if not path.exists():
        return Settings()
    try:
        return Settings.model_validate(parsed_settings(path.read_bytes()))
    except OSError as error:
        raise RainfadeError(f"{path}: {error.strerror}. Check the file and its owner.") from None
    except UnicodeDecodeError:
        raise RainfadeError(f"{path}: it is not UTF-8 text. Save it as UTF-8.") from None
    except tomllib.TOMLDecodeError as error:
        raise RainfadeError(
            f"{path}: {error}. Correct it: a number takes a decimal point, text goes in quotes,"
            " and a Windows path in single ones."
        ) from None
    except ValidationError as error:
        raise RainfadeError(explain(error, lambda key: f"{path}: {key}")) from None
