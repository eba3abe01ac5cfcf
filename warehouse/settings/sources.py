"""Where logs are found, and the names of the formats that a user declares for them."""

from typing import Annotated

from pydantic import AfterValidator, ValidationInfo, field_validator

from loaders.options import Identifier, LoadOptions
from loaders.records import Owner


def _unused(name: str) -> str:
    from loaders import formats  # slow to import, and most settings name no format

    if name in formats.all_names():
        raise ValueError(f"rainfade already has a format {name}; choose another name")
    return name


FormatName = Annotated[Identifier, AfterValidator(_unused)]


class Source(LoadOptions):
    """Validate it with the user's own formats as the context."""

    path: str

    @field_validator("format")
    @classmethod
    def _known_format(cls, name: str | None, others: ValidationInfo) -> str | None:
        if name is not None:
            from loaders import formats

            owner = Owner(others.data.get("station"), others.data.get("link"))
            formats.check(name, owner, others.context)
        return name
