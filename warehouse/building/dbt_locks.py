"""Keeps a killed build from leaking semaphores.

dbt makes its locks as if for spawned processes, though only its threads share them. Such a lock
has a name in the system, which outlives a killed process until the next boot. One made as if for
forked processes loses its name at once. Nothing is forked.
"""

import multiprocessing

import dbt.mp_context


def leave_nameless() -> None:
    """dbt settles the kind of its locks when it is imported, so this must come first."""
    if "fork" in multiprocessing.get_all_start_methods():  # Windows leaks none
        dbt.mp_context._MP_CONTEXT = multiprocessing.get_context("fork")  # type: ignore[assignment]
