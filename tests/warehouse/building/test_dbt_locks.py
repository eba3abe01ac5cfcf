import subprocess
import sys

KILLED_WITH_LOCKS = """
import os, signal
import warehouse.building.dbt_command
from dbt.contracts.graph.manifest import Manifest
from dbt.mp_context import get_mp_context

locks = Manifest(), get_mp_context().RLock()  # the second is how an adapter makes its own
os.kill(os.getpid(), signal.SIGKILL)
"""


def test_a_process_that_is_killed_inside_dbt_leaks_no_semaphore():
    # Python's resource tracker outlives the process, and reports on stderr what was left.
    killed = subprocess.run([sys.executable, "-c", KILLED_WITH_LOCKS], capture_output=True)
    assert (killed.returncode, killed.stderr) == (-9, b"")
