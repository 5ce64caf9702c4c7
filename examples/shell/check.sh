#!/bin/sh
set -eu

# nfc-list exits 0 whatever it finds, so look at what it prints. --check fails if it breaks a rule.
listed=$(nfcspec exec pn532 --check --tag classic-1k,uid=DEADBEEF -- nfc-list -t 1)
echo "$listed" | grep 'UID.*de  ad  be  ef'
