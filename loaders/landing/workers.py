"""Reads files ahead in other processes.

A worker answers only for a file that holds one log and needs nothing from its siblings. The batch
reads every other itself, so the result is the same with any number of workers, or none.
"""

import multiprocessing
import os
import signal
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.connection import Connection

from loaders.context import AwaitSiblings, Siblings
from loaders.errors import Refusal
from loaders.files import archives
from loaders.files.logfile import LogFile
from loaders.files.paths import storable
from loaders.landing.jobs import Job, Zones
from loaders.landing.raw_rows import PackedLog
from loaders.records import Owner

# A process takes as long to start as about this many daily logs take to read.
FILES_PER_WORKER = 100
_MOST_BYTES = 2**22  # a larger file is read alone, so that memory does not grow with the cores


class _Unknown(Siblings):
    def known(self, owner: Owner) -> set[str]:
        raise AwaitSiblings


def read_ahead(jobs: Sequence[Job], zones: Zones, cores: int) -> Iterator[list[PackedLog]]:
    """Each job's logs, in order; none where the job is left to the caller."""
    answered, count = 0, min(cores, len(jobs) // FILES_PER_WORKER)
    if count > 1:
        # A container may allow no more processes, and a worker may be killed for its memory.
        with suppress(OSError, EOFError), ExitStack() as stack:
            pipes = [stack.enter_context(_worker()) for _ in range(count)]
            for first, pipe in enumerate(pipes):
                pipe.send((jobs[first::count], zones))
            while answered < len(jobs):
                yield pipes[answered % count].recv()
                answered += 1
    yield from ([] for _ in jobs[answered:])


@contextmanager
def _worker() -> Iterator[Connection]:
    """Each has a pipe of its own, which closes if either end dies. A pool's queue can hang."""
    # A forked process would inherit DuckDB's threads, and the lock on the warehouse.
    spawn = multiprocessing.get_context("spawn")
    ours, theirs = spawn.Pipe()
    process = spawn.Process(target=_work, args=[theirs], daemon=True)
    with ours:
        with theirs, _inheritance():
            process.start()
        try:
            yield ours
        finally:
            process.kill()
            process.join()


@contextmanager
def _inheritance() -> Iterator[None]:
    """Workers leave Ctrl-C to their parent, and import no signal.py from the user's folder."""
    handler, environment = signal.signal(signal.SIGINT, signal.SIG_IGN), dict(os.environ)
    os.environ.update(PYTHONSAFEPATH="1", OPENBLAS_NUM_THREADS="1")
    try:
        yield
    finally:
        os.environ.clear()
        os.environ.update(environment)
        signal.signal(signal.SIGINT, handler)


def _work(pipe: Connection) -> None:
    with suppress(OSError, EOFError):  # the parent has gone
        jobs, zones = pipe.recv()
        for job in jobs:
            pipe.send(_read(job, zones))


def _read(job: Job, zones: Zones) -> list[PackedLog]:
    with suppress(OSError, Refusal, AwaitSiblings):
        if job.source.stat().st_size < _MOST_BYTES:
            file = next(archives.unpack(job.source))
            if isinstance(file, LogFile) and file.path == storable(job.source) and not file.is_long:
                return job.read(file, _Unknown(), zones)
    return []
