"""The wheel's Dask recipe: tests/support/cluster.py, run by an interpreter that has the wheel and nothing of ours."""
from installed import ROOT, package, python_with, run

python = python_with(f"{package('sqlite_proj-{version}-*.whl')}[dask]", "environment", "--system-site-packages")
print(run(python, "-B", ROOT / "tests/support/cluster.py"))
