import shutil
import signal

import pytest
from hypothesis import HealthCheck, settings

from debruijn.kernel.resources import job_count
from support import ROOT

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=150,
    suppress_health_check=[HealthCheck.function_scoped_fixture, HealthCheck.too_slow],
)
settings.load_profile("seeded")


def pytest_addoption(parser):
    parser.addoption("--backend", choices=["bundled", "lake"], default="lake")


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers():
    """Each worker starts Leans, so memory counts as well as cores."""
    return job_count()


def pytest_collection_modifyitems(config, items):
    """A test that is marked with one back end belongs to the runs on that one."""
    other = "lake" if config.getoption("backend") == "bundled" else "bundled"
    config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker(other)])
    items[:] = [item for item in items if not item.get_closest_marker(other)]


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch, pytestconfig):
    """Every test starts in an empty folder, and on the chosen back end."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("DEBRUIJN_BACKEND", pytestconfig.getoption("backend"))


@pytest.fixture
def copy(tmp_path, monkeypatch):
    """A copy of the Lean project to damage, as the working directory."""
    folder = tmp_path / "copy of the project"
    for name in ("audit", "certificates", "generated", "lean"):
        shutil.copytree(ROOT / name, folder / name)
    for name in ("lakefile.lean", "lake-manifest.json", "lean-toolchain"):
        shutil.copy(ROOT / name, folder)
    monkeypatch.chdir(folder)
    return folder


@pytest.fixture(scope="session", autouse=True)
def interruptible():
    """A shell's background job ignores Ctrl-C, and the commands that we interrupt would too."""
    signal.signal(signal.SIGINT, signal.default_int_handler)
