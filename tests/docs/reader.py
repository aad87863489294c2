"""Someone who follows a page from top to bottom, in a folder of her own."""

import gc
import io
import re
import runpy
import shlex
import signal
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import waitress
from waitress import wasyncore

from fiche112.cli import main
from fiche112.web import server as web_server
from tests.docs.manual import ROOT, commands, to_run


class Reader:
    """Commands run in this process, which has the sets and libraries loaded already."""

    def __init__(self, page, folder, patch, capsys):
        self.page, self.folder, self.patch, self.capsys = page, folder, patch, capsys
        self.left = to_run(page.name, page.read_text("utf-8"))
        # What `serve` is asked for before it is stopped, and the replies.
        self.visits = {"/healthz": None}
        patch.chdir(folder)
        patch.setenv("FICHE112_DATA", str(folder / "data"))

    def take(self, language):
        example = self.left.pop(0)
        assert example.language == language, f"nothing runs this example:\n{example.text}"
        return example

    def save(self, language, path):
        Path(path).parent.mkdir(parents=True, exist_ok=True)
        Path(path).write_text(self.take(language).text, encoding="utf-8")

    def shell(self, typed=""):
        """Runs the next block, in which every command must succeed; gives what each printed."""
        self.patch.setattr("sys.stdin", io.StringIO(typed))
        return [self.run(line) for line in commands(self.take("sh"))]

    def console(self):
        """Runs the next block's commands, which must print exactly what it shows."""
        before, *shown = re.split(r"^\$ ", self.take("console").text, flags=re.M)
        assert shown and not before
        for line, _, output in (each.partition("\n") for each in shown):
            printed = self.run(line)
            assert printed == output, f"{line} printed:\n{printed}"

    def run(self, line):
        line = re.sub(r"\$\((date .*?)\)", lambda found: subprocess.getoutput(found[1]), line)
        program, *words = map(self._moved, shlex.split(line, comments=True))
        self.capsys.readouterr()
        if program == "export":
            for word in words:
                self.patch.setenv(*word.split("=", 1))
        elif program == "fiche112":
            code = self._serve(words) if words[0] == "serve" else main(words)
            assert code == 0, f"{line}\n{''.join(self.capsys.readouterr())}"
        else:
            assert program == ".venv/bin/python", f"nothing runs this command: {line}"
            self._script(words)
        return self.capsys.readouterr().out

    def _moved(self, word):
        """The reader's folder stands in for the root of the disk."""
        return re.sub(r"(^|=)/", lambda found: f"{found[1]}{self.folder}/", word)

    def _serve(self, words):
        bind, server_on, visiting = web_server.bind, web_server.server_on, []

        def visit(server):
            try:
                for path in self.visits:
                    url = f"http://127.0.0.1:{server.effective_port}{path}"
                    with build_opener(ProxyHandler({})).open(url, timeout=60) as reply:
                        self.visits[path] = reply.read().decode()
            finally:
                _stop(server)

        def visited(*arguments):
            server = server_on(*arguments)
            visiting.append(pool.submit(visit, server))
            return server

        handler = signal.getsignal(signal.SIGTERM)
        with ThreadPoolExecutor() as pool, self.patch.context() as patch:
            patch.setattr(web_server, "bind", lambda host, port: bind(host, 0))
            patch.setattr(web_server, "server_on", visited)
            # These would last for the rest of the tests.
            patch.setattr("fiche112.web.tuning.tune", lambda: None)
            patch.setattr("fiche112.cores.keep_to_one", lambda turn: None)
            try:
                code = main(words)
            finally:
                gc.unfreeze()
                signal.signal(signal.SIGTERM, handler)
        for each in visiting:
            each.result()
        return code

    def _script(self, words):
        create, servers = waitress.create_server, []

        def create_and_note(*arguments, **options):
            servers.append(create(*arguments, **options))
            return servers[-1]

        with self.patch.context() as patch:
            patch.setattr("sys.argv", words)
            patch.setattr(waitress, "create_server", create_and_note)
            try:
                runpy.run_path(str(ROOT / words[0]), run_name="__main__")
            finally:
                # A script leaves its server to end with the process.
                for server in servers:
                    _stop(server)


def _stop(server):
    server.task_dispatcher.shutdown()
    server.trigger.pull_trigger(lambda: wasyncore.close_all(server._map))
