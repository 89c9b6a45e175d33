package org.proofgraph.cli.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Rule;
import org.junit.rules.TemporaryFolder;
import org.proofgraph.testing.Checkout;

/** Gives a test files of its own. */
public abstract class CommandFixture {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    final Path file(String name, String text) throws IOException {
        return Files.writeString(folder.getRoot().toPath().resolve(name), text);
    }

    static Path example(String name) throws IOException {
        return Checkout.examples().stream()
                .filter(path -> path.endsWith(name))
                .findFirst()
                .orElseThrow();
    }
}
