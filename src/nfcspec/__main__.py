from nfcspec.cli import main

main()
