"""Repairs, clips and dissolves a folder of GeoParquet or line-delimited GeoJSON files on Dask.

    python3 dissolve_on_dask.py parcels/ --mask city.geojson --by zone --sum people -o zones.geojson

The ringwork command does the geometry. Dask schedules it, shuffles the parts of each group together, and does again
what a lost worker held. Every worker needs the command, and the files under the same paths.
"""

import argparse
import json
import os
import shlex
import subprocess
import sys
import unicodedata
import zlib
from contextlib import ExitStack
from pathlib import Path

import dask.bag
from distributed import Client, Scheduler, SpecCluster, Worker

EXTENSIONS = {".parquet", ".geoparquet", ".ndjson", ".jsonl", ".geojsonl", ".geojsons"}
# Each line holds a feature and its CRS, so lines can be shuffled as they are.
LINES = ["--format", "ndjson"]


class CommandFailed(Exception):
    pass


def ringwork(job, subject, args, given=b""):
    """Runs the command and gives its output. `subject` says in messages what it worked on."""
    done = subprocess.run([*job.command, *args], input=given, capture_output=True)
    notes = done.stderr.decode(errors="replace").splitlines()
    if done.returncode != 0:
        raise CommandFailed(f"{args[0]} of {subject} ended with {done.returncode}: " + "\n".join(notes))
    for note in notes:
        # That one is about other programs, which never see the lines between the stages.
        if "Each line states" not in note or args[0] == "convert":
            print(f"{subject}: {note}", file=sys.stderr)
    return done.stdout


def dissolve(job, subject, lines, counting):
    if not lines:
        return []
    groups = [f"--by={field}" for field in job.by]
    sums = [f"--sum={field}={field}" for field in job.sum]
    return ringwork(job, subject, ["dissolve", "-", *groups, *sums, counting, *LINES], lines).splitlines(keepends=True)


def first_stage(path, job):
    """A line for the part of each group that is in one file."""
    lines = ringwork(job, path, ["repair", path, *LINES])
    if job.mask and lines:
        lines = ringwork(job, path, ["clip", "-", job.mask, "--shared-borders", *LINES], lines)
    return dissolve(job, path, lines, f"--count={job.count}")


def group_of(line, job):
    """A number that all parts of a group share on every machine, however they spell 1.0 or an accent."""

    def number(text):
        return float(text) + 0.0  # Minus zero becomes zero.

    properties = json.loads(line, parse_int=number, parse_float=number)["properties"]
    values = [value for name, value in properties.items() if name not in (*job.sum, job.count)]
    text = unicodedata.normalize("NFC", json.dumps(values, ensure_ascii=False))
    return zlib.crc32(text.encode(errors="replace"))


def second_stage(groups, job):
    """A line for each whole group. Counts add up as sums do. Sorting keeps the order of arrival out of the result."""
    lines = b"".join(sorted(line for _, parts in groups for line in parts))
    return dissolve(job, "the merged parts", lines, f"--sum={job.count}={job.count}")


def local_cluster(threads):
    """LocalCluster would serve HTTP on every interface, even without a dashboard. One worker can start every process."""
    private = {"host": "127.0.0.1", "port": 0, "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    return SpecCluster(
        scheduler={"cls": Scheduler, "options": private},
        workers={"local": {"cls": Worker, "options": {**private, "nthreads": threads, "memory_limit": 0}}},
        silence_logs="ERROR",
    )


def read_arguments():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path, help="each file in it or below it is a partition")
    parser.add_argument("-o", "--output", required=True, help="the file to write, in any format of the command")
    parser.add_argument("--mask", type=os.path.abspath, help="the areas to clip to")
    parser.add_argument("--by", action="append", default=[], metavar="FIELD", help="a field to group by; repeatable")
    parser.add_argument("--sum", action="append", default=[], metavar="FIELD", help="a field to add up; repeatable")
    parser.add_argument("--count", default="count", metavar="NAME", help="the column that counts the features")
    parser.add_argument("--command", type=shlex.split, default="ringwork", help="how to start the command")
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--scheduler", metavar="ADDRESS", help="a running scheduler, in place of a local cluster")
    where.add_argument("--threads", type=int, default=os.cpu_count(), help="files at once on the local cluster")
    job = parser.parse_args()
    columns = [name.lower() for name in (*job.by, *job.sum, job.count)]
    if len(set(columns)) < len(columns) or any("," in name for name in columns):
        parser.error("give each --by, --sum and --count one name of its own, without commas")
    return job


def main():
    job = read_arguments()
    paths = sorted(str(path) for path in job.folder.resolve().rglob("*") if path.suffix.lower() in EXTENSIONS and path.is_file())
    if not paths:
        sys.exit(f"{job.folder} has no file that ends in {', '.join(sorted(EXTENSIONS))}")
    print(f"Dissolving {len(paths)} files", file=sys.stderr)
    parts = dask.bag.from_sequence(paths, partition_size=1).map(first_stage, job=job).flatten()
    regions = parts.groupby(lambda line: group_of(line, job), shuffle="tasks").map_partitions(second_stage, job=job)
    with ExitStack() as stack:
        client = stack.enter_context(Client(job.scheduler or stack.enter_context(local_cluster(job.threads))))
        lines = client.compute(regions, retries=2).result()
    ringwork(job, "the result", ["convert", "-", f"--output={job.output}"], b"".join(sorted(lines)))


if __name__ == "__main__":
    try:
        main()
    except (CommandFailed, OSError) as error:
        sys.exit(str(error))
