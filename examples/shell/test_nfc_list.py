def test_lists_the_tag(nfc_reader):
    reader = nfc_reader("pn532", tags=["classic-1k,uid=DEADBEEF"])

    result = reader.run(["nfc-list", "-t", "1"])

    assert "de  ad  be  ef" in result.stdout
    reader.assert_host_broke_no_rule()
