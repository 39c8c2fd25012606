"""These tests call generated packages. `go test` generates them, then runs each file."""

import pytest


@pytest.fixture
def household():
    return {
        "today": "2024-06-01",
        "income": "30000.00",
        "children": [
            {"birth_date": "2010-03-04", "custody": "Full"},
            {"birth_date": "2000-02-29", "custody": "Shared", "grant": "12.50"},
        ],
        "home": {"housing": {"Tenant": "800"}, "rooms": 4},
    }
