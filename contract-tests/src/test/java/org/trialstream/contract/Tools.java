package org.trialstream.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Assumptions;

/** Other people's programs. Where one is not installed its test skips, except in CI, where it fails. */
final class Tools {
    private Tools() {}

    static Path find(String... names) {
        Assumptions.assumeTrue(isExpected(names), "Skipped: " + names[0] + " is not installed");
        return onPath(names).orElseThrow(() -> new AssertionError(names[0] + " is not installed"));
    }

    static boolean isExpected(String... names) {
        return System.getenv("CI") != null || onPath(names).isPresent();
    }

    private static Optional<Path> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static ProcessBuilder builder(Path folder, Path log, Object... command) {
        return new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
    }

    static String textOfPdf(Path file) throws Exception {
        return run(file.getParent(), find("pdftotext"), "-layout", file, "-");
    }

    static String run(Path folder, Object... command) throws Exception {
        Path log = Files.createTempFile(folder, "tool", ".log");
        ProcessBuilder builder = builder(folder, log, command);
        builder.environment().put("LC_ALL", "C.UTF-8");
        Process process = builder.start();
        boolean ended = process.waitFor(4, TimeUnit.MINUTES);
        process.destroyForcibly();
        assertThat(ended && process.exitValue() == 0).as(Files.readString(log)).isTrue();
        return Files.readString(log);
    }
}
