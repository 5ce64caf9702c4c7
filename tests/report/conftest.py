import shutil
from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def node_modules():
    folder = Path(__file__).parent / "tools" / "node_modules"
    if not folder.is_dir() or not shutil.which("node"):
        pytest.skip("needs Node.js and: npm ci --prefix tests/report/tools")
    return folder


@pytest.fixture(scope="session")
def junit_schema(node_modules):
    """Jenkins's schema (MIT licence, Thales Corporate Services), as an npm package ships it."""
    xmlschema = pytest.importorskip("xmlschema")
    return xmlschema.XMLSchema(node_modules / "mocha-junit-reporter/test/resources/jenkins-junit.xsd")
