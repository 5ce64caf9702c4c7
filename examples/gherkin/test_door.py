from pytest_bdd import scenarios

scenarios("door.feature")
