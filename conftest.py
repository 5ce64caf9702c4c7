"""Makes `pytest features --device ...` work: the plugin collects features/ and loads steps/ and fixtures/."""

pytest_plugins = ["nfcspec.run.plugin"]
