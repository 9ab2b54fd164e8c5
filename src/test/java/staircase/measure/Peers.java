package staircase.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import staircase.Outside;

/** The seconds that PARI/GP and FLINT take for a job, decimal output included. Each must give our numbers. */
record Peers(double gp, OptionalDouble flint) {
    private static final Path SCRIPTS = Path.of("src/test/resources");
    private static final String TIMED = "timed(job) = my(start = getwalltime()); Str(job()); getwalltime() - start;\n";

    /** The numbers are ours, between commas. */
    static Peers of(Job job, String numbers) throws IOException, InterruptedException {
        return new Peers(gp(job, numbers), flint(job, numbers));
    }

    double faster() {
        return Math.min(gp, flint.orElse(gp));
    }

    private static double gp(Job job, String numbers) throws IOException, InterruptedException {
        String lines =
                TIMED + "print(vecsort(vector(3, i, timed(() -> " + job.gp() + ")))[2]); print(" + job.gp() + ");";
        String file = job.address().startsWith("arrangements")
                ? "arrangements.gp"
                : job.address().matches(".*(height|reach)=.*")
                        ? "strips.gp"
                        : job.address().contains("&by=") ? "statistics.gp" : "";
        return seconds(
                job,
                numbers,
                file.isEmpty() ? Outside.peer(lines) : Outside.gp(Files.readString(SCRIPTS.resolve(file)) + lines));
    }

    private static OptionalDouble flint(Job job, String numbers) throws IOException, InterruptedException {
        if (job.flint().isEmpty()
                || Outside.find("python3").isEmpty()
                || !Outside.run("import flint", "python3").isEmpty()) {
            return OptionalDouble.empty();
        }
        // The script ignores its last argument, which is the name of an empty file.
        String[] command = Stream.concat(
                        Stream.of("python3", SCRIPTS.resolve("flint_peer.py").toString()), job.flint().stream())
                .toArray(String[]::new);
        return OptionalDouble.of(seconds(job, numbers, Outside.run("", command)));
    }

    /** A peer prints its milliseconds on one line, and then its numbers. */
    private static double seconds(Job job, String numbers, String output) {
        List<String> parts = List.of(output.strip().split("\n", 2));
        if (!parts.get(1).replaceAll("[\\[\\] ]", "").replace('\n', ',').equals(numbers)) {
            throw new IllegalStateException("A peer's numbers differ from ours for " + job.name());
        }
        return Double.parseDouble(parts.get(0)) / 1000;
    }
}
