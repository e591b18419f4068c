package org.trialstream.cli;

import java.net.URI;
import java.net.URISyntaxException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Names the running system that a command talks to. */
@Command
final class UrlOption {
    @Option(names = "--url", paramLabel = "URL", description = "The running system. Default: ${DEFAULT-VALUE}")
    String address = "http://127.0.0.1:8080";

    Client client() {
        try {
            return new Client(new URI(address));
        } catch (URISyntaxException e) {
            throw Client.notAnAddress(address);
        }
    }
}
