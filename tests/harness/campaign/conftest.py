import sys

import pytest


@pytest.fixture(scope="session")
def steady(tmp_path_factory):
    """The spec of `LiteralEngine`, installed as a plug-in so that workers can open it too."""
    folder = tmp_path_factory.mktemp("plug-in")
    metadata = folder / "literal-1.dist-info"
    metadata.mkdir()
    (metadata / "METADATA").write_text("Name: literal\nVersion: 1\n")
    (metadata / "entry_points.txt").write_text(
        "[leftmost.adapters]\nliteral = tests.support.campaigns:LiteralEngine\n"
    )
    sys.path.append(str(folder))
    yield "literal"
    sys.path.remove(str(folder))
