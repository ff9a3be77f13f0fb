import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from generator import api

CHECKOUT = Path(__file__).parents[2]
DEMO = CHECKOUT / "generator/hoist/demo.yaml"
CAD_LIBRARIES = {"cadquery", "OCP", "ezdxf", "shapely", "trimesh", "typst", "vtkmodules"}


def in_a_process(*arguments, cwd, encoding="utf-8", options=()):
    environment = {**os.environ, "PYTHONPATH": str(CHECKOUT), "PYTHONIOENCODING": encoding}
    command = [sys.executable, *options, "-m", "generator", *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, env=environment, capture_output=True, encoding=encoding, timeout=120)


@pytest.fixture
def roller_file(roller, kulman, monkeypatch):
    monkeypatch.setattr("generator.building.pipeline._MOST_WORKERS", 0)
    assert kulman("new", "roller", "-o", "мой ролик.yaml")[0] == 0
    return "мой ролик.yaml"


@pytest.mark.parametrize("arguments", [("--help",), ("new", "hoist"), ("calc", DEMO)], ids=lambda each: each[0])
def test_light_commands_load_no_cad_library(tmp_path, arguments):
    ran = in_a_process(*arguments, cwd=tmp_path, options=("-X", "importtime"))
    imported = {line.rpartition("|")[2].strip().partition(".")[0] for line in ran.stderr.splitlines()}
    assert "generator" in imported
    assert (ran.returncode, imported & CAD_LIBRARIES) == (0, set())


def test_a_new_assignment_passes_as_it_stands_and_with_its_comments_taken_up(kulman):
    assert kulman("new", "hoist")[0] == 0
    assert kulman("calc", "hoist.yaml")[0] == 0
    fuller = api.parse_assignment(Path("hoist.yaml").read_text(encoding="utf-8").replace("\n#  ", "\n  "))
    assert fuller.pins and fuller.form.load_spectrum and fuller.form.drawings.font
    assert api.calculate(fuller).passed


def test_new_does_not_overwrite(kulman):
    Path("hoist.yaml").write_text("mine", encoding="utf-8")
    code, _, message = kulman("new", "hoist")
    assert (code, Path("hoist.yaml").read_text(encoding="utf-8")) == (2, "mine")
    assert "already exists" in message


def test_calc_prints_only_json_when_asked(kulman):
    code, output, _ = kulman("calc", DEMO, "--json")
    values = json.loads(output)["values"]
    assert code == 0
    assert (values["rope.diameter"]["value"], values["rope.diameter"]["unit"]) == (14, "mm")
    assert (values["drum.wall"]["pinned"], values["drum.length"]["pinned"]) == (True, False)


def test_results_keep_format_1(roller):
    stored = json.loads((Path(__file__).parent / "samples/results-format-1.json").read_text(encoding="utf-8"))
    assignment = api.parse_assignment(json.dumps(stored["assignment"], ensure_ascii=False))
    assert json.loads(api.calculate(assignment).to_json()) == stored


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("build", "absent.yaml"), "absent.yaml: no such file"),
        (("build", "."), "this is a folder"),
        (("build", DEMO, "--set", "load=99 t"), "--set: load: '99 t' is out of range; allowed: 1 to 50 t"),
        (("build", DEMO, "--set", "load"), "is not KEY=VALUE"),
        (("calc", DEMO, "--set", "load=5t", "--set", "Load=6t"), "given twice"),
        (("new", "crane"), "allowed: hoist"),
        (("check", "absent"), "is not a folder"),
        (("check", "."), "holds no built set"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(kulman, arguments, words):
    code, output, message = kulman(*arguments)
    assert (code, output, list(Path().iterdir())) == (2, "", [])
    assert words in message


def test_a_pin_that_the_design_does_not_use_is_refused(kulman, roller_file):
    code, _, message = kulman("calc", roller_file, "--set", "spring.rate=2")
    assert code == 2
    assert "spring.rate: this design does not use the pin" in message


def test_build_goes_to_out_name_and_check_finds_it_clean(kulman, roller_file):
    code, output, _ = kulman("build", roller_file)
    assert code == 0
    assert "axle.shear" in output and str(Path("out/мой ролик/index.html")) in output
    assert kulman("check", "out/мой ролик")[0] == 0
    Path("out/мой ролик/album.pdf").unlink()
    code, output, _ = kulman("check", "out/мой ролик")
    assert code == 1
    assert "album.pdf: missing file" in output


def test_a_failing_pin_builds_and_exits_1(kulman, roller_file):
    code, _, message = kulman("build", roller_file, "-o", "set", "--set", "axle.diameter=12mm")
    assert (code, Path("set/album.pdf").exists()) == (1, True)
    assert "axle.shear: 88.46 MPa, but must be at most 60 MPa. Take a thicker axle." in message
    assert "axle.diameter" in message


def test_an_impossible_design_exits_1_and_says_what_to_change(kulman, roller_file):
    code, _, message = kulman("build", roller_file, "--set", "load=900 kN")
    assert (code, Path("out").exists()) == (1, False)
    assert message == "No design: axle.diameter: no axle is that strong. Lower the load.\n"


def test_an_own_fault_shows_its_traceback_only_when_asked(kulman, roller_file, monkeypatch):
    monkeypatch.delenv("KULMAN_DEBUG", raising=False)
    code, _, message = kulman("build", roller_file, "--set", "axle.drawing=raises")
    assert (code, "Traceback" in message) == (3, False)
    monkeypatch.setenv("KULMAN_DEBUG", "1")
    assert "Traceback" in kulman("build", roller_file, "--set", "axle.drawing=raises")[2]


@pytest.mark.parametrize("encoding", ["cp866", "cp1251", "ascii"])
def test_old_consoles_get_whole_json_and_readable_messages(tmp_path, encoding):
    as_json = in_a_process("calc", DEMO, "--json", cwd=tmp_path, encoding=encoding)
    assert json.loads(as_json.stdout) == api.calculate(api.demo_assignment()).results()
    assert "checks pass" in in_a_process("calc", DEMO, cwd=tmp_path, encoding=encoding).stdout
    refused = in_a_process("calc", DEMO, "--set", "load=[b]5×10² т", cwd=tmp_path, encoding=encoding)
    assert refused.returncode == 2
    assert "'[b]5x102 " in refused.stderr
