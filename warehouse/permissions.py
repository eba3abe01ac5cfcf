"""Gives a file that takes another's place the same readers and writers."""

import os
import shutil
from contextlib import suppress
from pathlib import Path

from warehouse.output import warn


def inherit(new: Path, old: Path) -> None:
    """Copy the owner where we may, the group, the mode, and on Linux the access control list."""
    if not old.exists():
        return
    status = old.stat()
    for owner in (status.st_uid, -1):  # only root may give a file away
        with suppress(AttributeError, OSError):
            os.chown(new, owner, status.st_gid)
            break
    if new.stat().st_gid != status.st_gid:
        warn(
            f"{old}: its group ({status.st_gid}) could not be kept, since you are not a member."
            " Join that group, or set it on the folder with chgrp and chmod g+s."
        )
    shutil.copymode(old, new)
    with suppress(AttributeError, OSError):
        for name in os.listxattr(old):
            with suppress(OSError):
                os.setxattr(new, name, os.getxattr(old, name))
