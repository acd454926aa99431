"""The Upstream workflow keeps its own schedule on."""

import yaml

from tests.project import CHECKOUT
from tests.repository import run_step

WORKFLOW = CHECKOUT / ".github/workflows/upstream.yml"


def test_the_one_job_that_may_write_enables_this_workflow_and_runs_nothing_else(tmp_path):
    jobs = yaml.safe_load(WORKFLOW.read_text("utf-8"))["jobs"].values()
    (job,) = (job for job in jobs if "write" in job["permissions"].values())
    assert job["permissions"] == {"actions": "write"}
    assert "needs" not in job  # It must also run on the days when upstream has moved.
    (step,) = job["steps"]
    result = run_step(tmp_path, f'gh() {{ echo "$@"; }}\n{step["run"]}', GITHUB_REPOSITORY="owner/name")
    assert result.stdout == f"api --method PUT repos/owner/name/actions/workflows/{WORKFLOW.name}/enable\n"
