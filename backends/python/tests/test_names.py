import dataclasses
import json
from pathlib import Path

import awkward
import pytest

CHILD = dict.fromkeys(["class", "class_", "int", "self", "from_dict", "x'", "x_prime", "ﬁn", "fin", "âge", "age"], 0)
INPUTS = {
    "lambda": CHILD | {"class": 1, "x'": 1, "ﬁn": 1, "âge": 1},
    "other": {"birth_date": "2020-01-01", "custody": "Full"},
    "len": ["True", "Été"],
    "datetime": {"tuple": [1, 2]},
    "rt": {"Input": 1000},
}


def test_names_that_python_can_spell_are_kept():
    assert [field.name for field in dataclasses.fields(awkward.Child)] == [
        *("class__2", "class_", "int_", "self", "from_dict_"),
        *("x_prime_2", "x_prime", "fin_2", "fin", "âge", "age"),
    ]
    assert [case.name for case in awkward.Fraction_] == ["None_", "True_", "Été"]
    assert awkward.Shape == awkward.ShapeInput_2 | awkward.ShapeNone


def test_typed_call():
    inputs = awkward.ImportInput.from_dict(INPUTS)
    assert isinstance(inputs.other, awkward.Family_Child)
    assert awkward.import_(inputs) == awkward.Import(
        datetime_=awkward.ShapeInput(tuple_=(1, 2)), partial=1088, schema=awkward.Fraction_.None_
    )
    assert awkward.import_json().error == 1


def test_json_has_the_names_of_the_law():
    output = awkward.import_json_2(json.dumps(INPUTS))
    assert output == '{"datetime":{"rt":{},"tuple":[1,2]},"partial":1088,"schema":"None"}'
    with pytest.raises(awkward.InvalidInput, match="def_: unknown field"):
        awkward.str_json('{"def_": 1}')


def test_text_stays_text():
    assert 'Ends a docstring: """ and \\" and \\N{ and a backslash \\\n' in awkward.Child.__doc__
    with pytest.raises(awkward.AssertionFailed) as raised:
        awkward.str_({"def_": 0})
    assert '" + str(1 / 0) + " \\' in raised.value.message
    assert raised.value.positions[0].headings == ('coding: utf-7 """ \\', "type: ignore")
    law = Path(awkward.__file__).with_name("_law.py").read_text(encoding="utf-8")
    assert "# type : ignore" in law
    assert "# type:" not in law
