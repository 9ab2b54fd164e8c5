package staircase;

import staircase.web.Server;
import staircase.web.Settings;

/** Starts the server, and stops it cleanly on SIGTERM. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Server server;
        try {
            server = Server.start(Settings.from(System.getenv()));
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
            return;
        }
        Runtime.getRuntime().addShutdownHook(new Thread(server::close, "shutdown"));
    }
}
