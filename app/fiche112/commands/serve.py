"""fiche112 serve"""

import argparse
import gc
import os
import sys
from collections.abc import Callable
from contextlib import ExitStack

from fiche112.commands import CommandError, Commands
from fiche112.commands._options import add_data_option, open_centre


def register(commands: Commands) -> None:
    parser = commands.add_parser("serve", help="serve the console and the API")
    parser.add_argument("--host", default="127.0.0.1", help="default: %(default)s")
    parser.add_argument("--port", type=int, default=8112, help="default: %(default)s")
    add_data_option(parser)
    parser.set_defaults(run=serve)


def serve(args: argparse.Namespace) -> int:
    from fiche112.language import LANGUAGES
    from fiche112.lemmas import reading_ahead

    # Nearly all that start-up makes stays. Collecting garbage among it only delays the start,
    # and later pauses a call for as long as it takes to walk it all; see gc.freeze below.
    gc.disable()
    try:
        with ExitStack() as starting:
            starting.enter_context(reading_ahead(LANGUAGES))
            return _serve(args, started=starting.close)
    finally:
        gc.enable()


def _serve(args: argparse.Namespace, started: Callable[[], None]) -> int:
    import logging
    import signal

    from fiche112.cores import keep_to_one
    from fiche112.web import create_app
    from fiche112.web.guard import is_loopback
    from fiche112.web.server import bind, server_on
    from fiche112.web.tuning import tune
    from fiche112.web.workers import supervise

    if not 0 <= args.port <= 65535:
        raise CommandError("the port must be from 0 to 65535")
    tune()
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s")
    # It would warn at every request that waits for a thread, however briefly.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    with open_centre(args, create=True) as centre:
        settings = centre.settings
        if not centre.has_accounts and (settings.proxy or not is_loopback(args.host)):
            raise CommandError(
                "without accounts only this computer is served, and by no proxy; "
                "first run: fiche112 user add NAME --role administrator"
            )
        if settings.processes > 1 and not hasattr(os, "fork"):
            raise CommandError("the setting 'processes' must be 1 on this system")
        centre.library.current().warm()
        started()
        app = create_app(centre)
        try:
            sockets = bind(args.host, args.port)
        except (OSError, ValueError) as error:
            raise CommandError(f"cannot listen on {args.host}:{args.port}: {error}") from error

        def answer(number: int) -> None:
            # By port, so that two servers on one machine begin on different cores too.
            keep_to_one(args.port + number)
            centre.watch()
            server_on(app, settings, sockets).run()

        def answer_as_copy(number: int) -> None:
            # A process that replaces another may be releases behind.
            centre.catch_up()
            answer(number)

        gc.freeze()
        gc.enable()
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
        host = f"[{args.host}]" if ":" in args.host else args.host
        print(f"Data folder: {centre.folder}")
        if settings.processes > 1:
            print(f"Processes: {settings.processes}")
        print(f"fiche112 is ready on http://{host}:{args.port}/", flush=True)
        if settings.processes == 1:
            answer(0)
        else:
            centre.database.close()
            supervise(settings.processes, answer_as_copy)
    return 0
