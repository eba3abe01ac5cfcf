"""`python -m rainfade` is the `rainfade` command."""

from warehouse.cli import main

if __name__ == "__main__":
    main()
