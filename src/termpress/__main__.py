"""The `termpress` program, and `python -m termpress`."""

import gc


def run() -> None:
    """Run a command in a process that ends with it, and so has little need of the cycle collector."""
    gc.set_threshold(50_000)
    from termpress.cli import main

    try:
        main(prog_name="termpress")
    finally:
        gc.freeze()  # Otherwise Python's exit would visit and free every term.


if __name__ == "__main__":
    run()
