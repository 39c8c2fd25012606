"""`openfisca test` and `openfisca serve`, on examples/income_tax."""

import http.client
import json
import socket
import subprocess
import sys
from pathlib import Path

import pytest

OPENFISCA = Path(sys.executable).with_name("openfisca")
SYSTEM = ["--country-package", "openfisca_country_template", "--reforms", "income_tax_openfisca.reform"]
MONTH = "2021-01"


def openfisca_test(path, *flags):
    command = [OPENFISCA, "test", path, *flags, *SYSTEM]
    return subprocess.run(command, cwd=path.parent, capture_output=True, text=True, check=False)


def test_yaml_tests_with_their_trace(examples, monkeypatch):
    monkeypatch.setenv("PYTEST_ADDOPTS", "-s -p no:cacheprovider")  # or the trace shows only on a failure
    done = openfisca_test(examples / "income_tax" / "tests.yaml", "--verbose")
    assert done.returncode == 0, done.stdout
    assert "4 passed" in done.stdout
    assert "salary<2020-07>" in done.stdout


def test_a_yaml_test_shows_the_failure(tmp_path):
    path = tmp_path / "negative.yaml"
    path.write_text("name: Negative\nperiod: 2021-01\ninput: {salary: -1}\noutput: {income_tax: 0}\n")
    done = openfisca_test(path)
    assert done.returncode != 0
    assert "income_tax for 2021-01 fails for person `0`: AssertionFailed" in done.stdout
    assert "Income Tax Act > Section 1" in done.stdout


@pytest.fixture(scope="module")
def api():
    """The server inherits a socket that already listens, so requests wait for it."""
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
        command = [OPENFISCA, "serve", "--bind", f"fd://{listener.fileno()}", "--workers", "1", *SYSTEM]
        server = subprocess.Popen(command, pass_fds=[listener.fileno()])

    def ask(path, body=None):
        connection = http.client.HTTPConnection("127.0.0.1", port, timeout=120)
        connection.request(
            "POST" if body else "GET", path, body and json.dumps(body), {"Content-Type": "application/json"}
        )
        with connection.getresponse() as response:
            return response.status, json.load(response)

    yield ask
    server.terminate()
    server.wait()


def situation(salary):
    ada = {"salary": {MONTH: salary}, "income_tax": {MONTH: None}, "income_tax_relief": {MONTH: None}}
    return {
        "persons": {"ada": ada, "cy": {"birth": {"ETERNITY": "2015-06-01"}}},
        "households": {"home": {"adults": ["ada"], "children": ["cy"]}},
    }


def test_calculate(api):
    status, answer = api("/calculate", situation(2500.10))
    assert (status, answer["persons"]["ada"]["income_tax"]) == (200, {MONTH: 280.02})


def test_trace(api):
    status, answer = api("/trace", situation(2500))
    assert status == 200
    for variable in ("income_tax", "income_tax_relief"):
        node = answer["trace"][f"{variable}<{MONTH}>"]
        assert {"salary<2021-01>", "salary<2020-12>", "age<2021-01>"} <= set(node["dependencies"])
        assert node["parameters"] == {"taxes.income_tax_rate<2021-01-01>": 0.15}


def test_a_failure_is_a_bad_request(api):
    status, answer = api("/calculate", situation(-1))
    assert status == 400
    assert "Income Tax Act > Section 1" in answer["persons"]["ada"]["income_tax"][MONTH]


def test_variables_are_described(api):
    status, tax = api("/variable/income_tax")
    assert (status, tax["description"], tax["references"][0]) == (200, "Income tax", "Income Tax Act > Section 1")
    assert api("/variable/disabled")[1]["description"] == "Has a disability"
