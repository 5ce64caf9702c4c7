pytest_plugins = ["nfcspec.testing.steps"]
