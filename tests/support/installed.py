"""For the tests of the packages: commands run as a user would, outside the checkout, and the main job."""
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import harness

ROOT = Path.cwd()
VERSION = os.environ["VERSION"]
_scratch = tempfile.TemporaryDirectory()
HOME = Path(_scratch.name)
# A build from git shows that the way works, and need not be fast.
BUILDING = {**{key: value for key, value in os.environ.items() if key not in ("BUILD", "PYTHONPATH")}, "CFLAGS": "-O0"}

# It uses the registry, its names, a datum shift, an init file and the geodesics. The values are PROJ 9.1.1's.
NO_FILES = "SELECT proj_config('search_path', '')"
JOB = """SELECT format('%s %.3f %.3f %.3f %.3f %.3f', proj_extension_version(), proj_transform_x(4326, 32632, 12, 55),
    proj_transform_y('WGS 84', 'British National Grid', -0.1, 51.5),
    proj_transform_geom(4326, 28992, '{"type":"Point","coordinates":[5,52]}') ->> '$.coordinates[0]',
    proj_fwd_y('+init=nad83:3104', -74, 40.7), geod_distance(12, 55, -0.1, 51.5))"""
ANSWER = f"{VERSION} 691875.632 179606.909 128410.085 59224.386 895090.438"


def run(*command, env=None, cwd=HOME):
    """What the command prints. Its environment is empty unless one is given, and its failure ends the test."""
    command = [shutil.which(command[0], path=os.environ["PATH"] + ":/usr/sbin") or command[0], *command[1:]]
    done = subprocess.run(command, env=env or {}, cwd=cwd, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"{done.stdout}{done.stderr}{command} ended with {done.returncode}")
    return done.stdout.strip()


def check_job(title, printed):
    harness.same(f"{title}: the main job", printed.splitlines()[-1:], [ANSWER])


def check_terms(title, folder):
    texts = {path.name: path.read_text() for name in ("LICENSE", "NOTICE.md") for path in Path(folder).rglob(name)}
    harness.same(f"{title}: the licence", texts.get("LICENSE"), (ROOT / "LICENSE").read_text())
    missing = [part for part in ("IOGP", "terms of use", "Esri", "IGNF", "IAU", "Nordic", "Warmerdam", "END OF TERMS")
               if part not in texts.get("NOTICE.md", "")]
    harness.same(f"{title}: credits and terms that are missing", missing, [])


def package(pattern):
    (path,) = (ROOT / "dist").glob(pattern.format(version=VERSION))
    return path


def unpacked(platform):
    """The folder that an archive unpacks to."""
    path, folder = package(f"sqlite-proj-{{version}}-{platform}.*"), HOME / platform
    shutil.unpack_archive(path, folder)
    return folder if path.suffix == ".zip" else next(folder.iterdir())


def git_url():
    """A repository with the files of the work tree, so that changes not yet committed are tested too."""
    folder = HOME / "sqlite-proj.git"
    run("git", "init", "--quiet", "--bare", folder)
    git = ("git", f"--git-dir={folder}", f"--work-tree={ROOT}", "-c", "user.name=test", "-c", "user.email=")
    run(*git, "add", "--all", cwd=ROOT)
    run(*git, "commit", "--quiet", "--message=The work tree", cwd=ROOT)
    return folder.as_uri()


def python_with(requirement, name, *options):
    """The interpreter of a new virtual environment."""
    python = HOME / name / "bin/python"
    run(sys.executable, "-m", "venv", "--without-pip", *options, HOME / name)
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-index", "--no-cache-dir", requirement,
        env=BUILDING)
    return python
