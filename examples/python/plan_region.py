"""Sends a scenario to a Hyplan server, waits for its plan, and loads the plan's tables into pandas.

    HYPLAN_TOKEN=... python3 plan_region.py ../po-valley --set carbon_price_per_t=150
"""

import argparse
import io
import os
import sys
import time
from pathlib import Path

import pandas as pd
import requests

# Ids and names stay text, so that a site may be called 007 or NA.
TEXT_COLUMNS = ["station", "name", "site", "plant", "from", "to", "node", "asset", "technology", "mode"]
# A run that was just accepted is unknown to the results for a moment.
ARRIVAL_SECONDS = 120


class HyplanError(Exception):
    pass


class Hyplan:
    def __init__(self, address: str, token: str):
        self.api = address.rstrip("/") + "/api/v1"
        self.session = requests.Session()
        self.session.headers["Authorization"] = f"Bearer {token}"

    def submit(self, folder: Path, changes: list[str]) -> str:
        """Sends all files of a scenario's folder, and answers the run's id."""
        paths = [path for path in sorted(folder.rglob("*")) if path.is_file()]
        if not paths:
            raise HyplanError(f"{folder} is no folder with files. Name the one that holds scenario.yaml.")
        files = [("file", (path.relative_to(folder).as_posix(), path.read_bytes())) for path in paths]
        accepted = checked(self.session.post(f"{self.api}/runs", files=files, data={"set": changes}, timeout=600)).json()
        for warning in accepted["warnings"]:
            print("warning:", described(warning), file=sys.stderr)
        return accepted["id"]

    def wait(self, run_id: str) -> dict:
        """Answers the summary of a run that has a plan. Its status says whether the gap was reached."""
        deadline = time.monotonic() + ARRIVAL_SECONDS
        while True:
            response = self.session.get(f"{self.api}/runs/{run_id}", timeout=60)
            if response.status_code != 404 or time.monotonic() > deadline:
                run = checked(response).json()
                if run["state"] not in ("queued", "running"):
                    break
            time.sleep(0.5)
        summary = run["summary"]
        if not summary or not summary["verified"]:
            raise HyplanError(f"The run has no plan: {summary['status'] if summary else run['reason'] or run['state']}")
        return summary

    def tables(self, run_id: str) -> dict[str, pd.DataFrame]:
        """Every CSV table of the plan, by its name without the ending."""
        files = f"{self.api}/runs/{run_id}/files"
        names = [file["name"] for file in checked(self.session.get(files, timeout=60)).json()["items"]]
        return {
            name.removesuffix(".csv"): table(checked(self.session.get(f"{files}/{name}", timeout=600)).content)
            for name in names
            if name.endswith(".csv")
        }


def table(content: bytes) -> pd.DataFrame:
    frame = pd.read_csv(
        io.BytesIO(content), dtype=dict.fromkeys(TEXT_COLUMNS, "string"), keep_default_na=False, na_values=[""]
    )
    # Hyplan puts an apostrophe before text that a spreadsheet would run as a formula.
    for column in frame.columns.intersection(TEXT_COLUMNS):
        frame[column] = frame[column].str.replace(r"^'(?=\s*[=+\-@])", "", regex=True)
    return frame


def checked(response: requests.Response) -> requests.Response:
    if response.ok:
        return response
    body = response.json() if "json" in response.headers.get("Content-Type", "") else {}
    problems = "\n".join(described(problem) for problem in body.get("problems") or [])
    raise HyplanError(problems or body.get("detail") or f"The server answered {response.status_code}.")


def described(problem: dict) -> str:
    return ", ".join(filter(None, [problem["file"], problem["place"]])) + ": " + problem["message"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("folder", type=Path, help="holds scenario.yaml and the files that it names")
    parser.add_argument("--server", default="http://127.0.0.1:8080")
    parser.add_argument("--set", action="append", default=[], metavar="KEY=VALUE", help="changes a value")
    arguments = parser.parse_args()
    if not os.environ.get("HYPLAN_TOKEN"):
        raise HyplanError("Set HYPLAN_TOKEN to the token that 'hyplan serve' printed.")

    hyplan = Hyplan(arguments.server, os.environ["HYPLAN_TOKEN"])
    run_id = hyplan.submit(arguments.folder, arguments.set)
    summary = hyplan.wait(run_id)
    tables = hyplan.tables(run_id)

    gap = "not proven" if summary["gap"] is None else f"{summary['gap']:.3%}"
    print(f"{summary['scenario']}: {summary['cost_per_year']:,.0f} {summary['currency']} a year; gap {gap}")
    print("Tables:", ", ".join(tables))
    stations = tables["costs_by_station"]
    if not stations.empty:
        print("The dearest stations:")
        dearest = stations.nlargest(5, "cost_per_kg")
        print(dearest.filter(["year", "station", "name", "mode", "demand_t_per_year", "cost_per_kg"]).to_string(index=False))


if __name__ == "__main__":
    try:
        main()
    except (HyplanError, requests.ConnectionError) as error:
        sys.exit(f"error: {error}")
