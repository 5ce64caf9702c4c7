"""Takes a new DESFire through libfreefare's own ciphers: keys, then data and values in each mode.

libfreefare's tools leave most of its secure messaging unused, so this calls the library itself.
"""

import json
import sys
from ctypes import CDLL, POINTER, byref, c_char_p, c_int32, c_long, c_void_p, create_string_buffer
from ctypes.util import find_library

nfc, freefare = CDLL(find_library("nfc")), CDLL(find_library("freefare"))
PLAIN, MACED, ENCIPHERED = 0, 1, 3
ONLY_KEY_1 = 0x1110


def pointer(function, *arguments):
    function.restype = c_void_p
    return c_void_p(function(*arguments))


def first_tag():
    context = c_void_p()
    nfc.nfc_init(byref(context))
    device = pointer(nfc.nfc_open, context, None)
    assert device, "no reader"
    freefare.freefare_get_tags.restype = POINTER(c_void_p)
    return device, c_void_p(freefare.freefare_get_tags(device)[0])


def call(name, *arguments):
    result = getattr(freefare, f"mifare_desfire_{name}")(tag, *arguments)
    assert result >= 0, f"{name}: status {freefare.mifare_desfire_last_picc_error(tag) & 0xFF:02X}"
    return result


def key(first_byte):
    secret = bytes(range(first_byte, first_byte + 48, 2)) if first_byte else bytes(24)
    # A new application's 3DES keys have equal halves, which makes them single DES.
    kind = "des" if cipher == "3des" and not first_byte else cipher
    return pointer(getattr(freefare, f"mifare_desfire_{kind}_key_new"), secret)


def authenticate(number, first_byte):
    call("authenticate_iso" if iso else "authenticate", number, key(first_byte))


cipher, _, iso = sys.argv[1].partition("-")
device, tag = first_tag()
aid = pointer(freefare.mifare_desfire_aid_new, 0x010203)
call("connect")
call("create_application" + {"aes": "_aes", "3k3des": "_3k3des"}.get(cipher, ""), aid, 0x0F, 2)
call("select_application", aid)
authenticate(0, 0)
call("change_key", 0, key(0x20), None)
authenticate(0, 0x20)
call("change_key", 1, key(0x60), key(0))
for mode in (PLAIN, MACED, ENCIPHERED):
    call("create_std_data_file", mode, PLAIN, 0xEEE0, 100)
    call("change_file_settings", mode, mode, ONLY_KEY_1)
    call("create_value_file", 4 + mode, mode, ONLY_KEY_1, 0, 100, 50, 0)
call("change_key_settings", 0x0B)

authenticate(1, 0x60)
seen = {"files": [], "values": []}
for mode in (PLAIN, MACED, ENCIPHERED):
    data, value, uid = create_string_buffer(200), c_int32(), c_char_p()
    call("write_data", mode, c_long(0), c_long(100), bytes(range(100)))
    length = call("read_data", mode, c_long(0), c_long(0), data)
    seen["files"].append(data.raw[:length].hex(" ").upper())
    call("credit", 4 + mode, 30)
    call("debit", 4 + mode, 10)
    call("commit_transaction")
    call("get_value", 4 + mode, byref(value))
    seen["values"].append(value.value)
call("get_card_uid", byref(uid))
call("disconnect")
nfc.nfc_close(device)
print(json.dumps(seen | {"uid": uid.value.decode()}))
