package staircase;

import java.util.List;
import java.util.Objects;
import staircase.web.Server;
import staircase.web.Settings;
import staircase.web.WarmUp;
import staircase.web.http.Release;

/** Starts the server, and stops it cleanly on SIGTERM. With a flag, it prints something and exits. */
public final class Main {
    private static final String HELP = """
            Usage: java -jar staircase-words.jar [--help | --version]

            With no flag, it starts the web server. These environment variables change its settings:

              PORT        the port; 7070 by default, and 0 takes a free one
              HOST        the interface; 127.0.0.1 by default, or every interface if PORT is set
              PUBLIC_URL  how the links in exports start, such as https://example.org
              CACHE_MB    the size of the reply cache; 32 by default, and 0 turns it off
              TEMP_MB     the space that temporary files may take; 1000 by default""";

    private Main() {}

    public static void main(String[] args) {
        try {
            if (args.length > 0) {
                System.out.println(answer(List.of(args)));
            } else {
                Settings settings = Settings.from(System.getenv());
                WarmUp.frontPage();
                Server server = Server.start(settings);
                WarmUp.otherRoutes(server);
                Runtime.getRuntime().addShutdownHook(new Thread(server::close, "shutdown"));
            }
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    private static String answer(List<String> flags) {
        for (String flag : flags) {
            if (!List.of("--help", "-h", "--version").contains(flag)) {
                throw new IllegalArgumentException("The argument " + flag
                        + " is not known. Settings are environment variables, and --help lists them.");
            }
        }
        String version =
                Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
        return flags.stream().allMatch("--version"::equals)
                ? "Staircase Words " + version + ", build " + Release.ID
                : HELP;
    }
}
